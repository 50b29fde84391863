import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { here, nodes, printTable, race, wholeProcess } from '../measure.js';

const COMMAND = `import { command } from '${import.meta.resolve('@cmdstack/cmdln/tool')}';
export default command({
  args: { '<site>': { complete: () => ['blog'] } },
  run: ({ args }) => console.log(args.site),
});`;

export default async function lazyTab() {
  const COMMANDS = mkdtempSync(join(tmpdir(), 'cmdstack-bench-'));
  const start = (node, words) => {
    const turn = wholeProcess(node, [here('programs/lazy-tab.js'), ...words], {
      env: { COMMANDS, CMDSTACK_COMPLETE: '1' },
    });
    return () => {
      const { time, result } = turn();
      return { time, result: result.includes('blog') };
    };
  };
  try {
    for (let index = 0; index < 1000; index++)
      writeFileSync(join(COMMANDS, `${index}.mjs`), COMMAND);
    const rows = [];
    for (const [version, node] of nodes()) {
      const contestants = {
        run: start(node, ['command9', 'blog']),
        tab: start(node, ['__complete', 'command9', 'b']),
      };
      const { run, tab } = await race(contestants, 21, true);
      rows.push([version, run.toFixed(1), tab.toFixed(1), (tab / run).toFixed(2)]);
    }
    printTable(
      'A Tab that calls a function, in a tool with 1,000 lazy commands',
      ['Node', 'a run, ms', 'a Tab, ms', 'Tab ÷ run'],
      rows,
    );
  } finally {
    rmSync(COMMANDS, { recursive: true });
  }
}
