import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { here, printRace, race } from '../measure.js';

export default async function tab() {
  const home = mkdtempSync(join(tmpdir(), 'cmdstack-bench-'));
  const run = (program, args) =>
    execFileSync(program, args, { encoding: 'utf8', env: { PATH: process.env.PATH, HOME: home } });
  const processes = {};

  function script(name, nodeFlags, tabs) {
    const file = join(home, `${tabs}.bash`);
    writeFileSync(
      file,
      run(process.execPath, [...nodeFlags, here('node_modules/triton/bin/triton'), 'completion']),
    );
    return () => {
      const [micros, started, ...result] = run('bash', [
        here('programs/tab.bash'),
        file,
        String(tabs),
      ])
        .trim()
        .split(' ');
      processes[name] = Math.min(processes[name] ?? Infinity, started / tabs);
      return { time: micros / 1000 / tabs, result };
    };
  }
  function startNode() {
    const start = performance.now();
    const result = [run(process.execPath, ['-p', '"--json"']).trim()];
    return { time: performance.now() - start, result };
  }

  try {
    const contestants = {
      cmdstack: script('cmdstack', ['--require', here('../test-support/use-cmdstack.cjs')], 200),
      "cmdln's script": script("cmdln's script", [], 10),
      'starting Node': startNode,
    };
    const { 'starting Node': node, ...scripts } = await race(contestants, 9, ['--json']);
    printRace('One Tab in bash for `triton instance list --j`', 'ms', scripts);
    console.log(
      `\nStarting Node alone: ${node.toPrecision(3)} ms, ${(node / scripts.cmdstack).toFixed(0)} times ours.`,
    );
    console.log(
      `Processes started a Tab: ${Object.entries(processes)
        .map((entry) => entry.join(' '))
        .join(', ')}.`,
    );
  } finally {
    rmSync(home, { recursive: true });
  }
}
