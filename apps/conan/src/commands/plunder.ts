import { setTimeout as sleep } from 'node:timers/promises';
import { command } from '@cmdstack/cmdln/tool';
import { HOARDS } from '../lore.js';

const LOAD = 100_000;

export default command({
  options: {
    '--pace <ms>': { desc: 'Milliseconds a load.', type: 'positiveInteger', default: 100 },
  },
  run: ({ opts, progress, signal }) =>
    Promise.all(
      HOARDS.map(async (hoard) => {
        const bar = progress(hoard.name, { total: hoard.size, unit: 'bytes' });
        for (let carried = 0; carried < hoard.size; carried += LOAD) {
          await sleep(opts.pace, undefined, { signal });
          bar.advance(LOAD);
        }
        bar.done();
        return hoard;
      }),
    ),
  table: ['name', 'takenFrom', { key: 'tale', truncate: true }, { key: 'size', hidden: true }],
});
