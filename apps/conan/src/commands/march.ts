import { setTimeout as sleep } from 'node:timers/promises';
import { command } from '@cmdstack/cmdln/tool';
import { voice } from '../voice.js';

export default command({
  help: 'Ctrl-C makes camp.',
  args: { '[leagues]': { desc: 'How far to go.', type: 'positiveInteger', default: 20 } },
  options: {
    '--pace <ms>': { desc: 'Milliseconds a league.', type: 'positiveInteger', default: 500 },
  },
  deps: { voice },
  async run({ args, opts, deps: { voice }, signal, progress }) {
    const bar = progress('Marching', { total: args.leagues });
    let league = 0;
    try {
      while (league < args.leagues) {
        voice.say(`Marching: league ${league + 1} of ${args.leagues}.`);
        await sleep(opts.pace, undefined, { signal });
        league++;
        bar.advance();
      }
    } finally {
      voice.say(`Made camp after ${league} of ${args.leagues} leagues.`);
    }
  },
});
