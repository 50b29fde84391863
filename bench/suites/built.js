import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { here, nodes, printRace, race, wholeProcess } from '../measure.js';

/** Has the kit write a project, and builds it against the packages of this repository. */
function build(cwd) {
  execFileSync(process.execPath, [here('../apps/kit/dist/cmdstack.js'), 'init', '--from', '*'], {
    cwd,
  });
  mkdirSync(join(cwd, 'node_modules/cmdstack'), { recursive: true });
  const entries = { '.': 'tool', './config': 'config', './docs': 'docs', './build': 'build' };
  const exports = Object.entries(entries).map(([path, name]) => {
    const text = `export * from '@cmdstack/cmdln/${name}';`;
    writeFileSync(join(cwd, `node_modules/cmdstack/${name}.mjs`), text);
    return [path, `./${name}.mjs`];
  });
  writeFileSync(
    join(cwd, 'node_modules/cmdstack/package.json'),
    JSON.stringify({ exports: Object.fromEntries(exports) }),
  );
  execFileSync(here('node_modules/.bin/rolldown'), ['-c'], { cwd });
}

export default async function built() {
  const cwd = mkdtempSync(here('notes-'));
  try {
    build(cwd);
    const env = { XDG_STATE_HOME: join(cwd, 'state') };
    // The project keeps its notes in its state folder, and cac's program in the working folder.
    for (const folder of [join(env.XDG_STATE_HOME, basename(cwd).toLowerCase()), cwd]) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, 'notes.json'), '[{ "tag": "work", "text": "Rest" }]');
    }
    for (const [version, node] of nodes()) {
      const contestants = {
        cmdstack: wholeProcess(node, ['dist/main.cjs', 'list'], {
          cwd,
          env: { ...env, HOME: cwd },
        }),
        'cmdstack with no cache': wholeProcess(node, ['dist/main.cjs', 'list'], { cwd, env }),
        cac: wholeProcess(node, [here('programs/cac-notes.js'), 'list'], { cwd }),
      };
      const times = await race(contestants, 101, 'work\tRest\n');
      printRace(`The kit's project as built, a whole process on Node ${version}`, 'ms', times);
    }
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
