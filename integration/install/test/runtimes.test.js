// One program that uses lazy commands, config, completion and the shell, on Bun and on Deno.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { codeCache } from '@cmdstack/cmdln/build';
import { rolldown } from 'rolldown';
import { beforeAll, describe, expect, test } from 'vitest';
import { atHome, exec, has, scratch, start, toolPath } from '../../../test-support/programs.js';
import { openTerminal } from '../../../test-support/terminal.js';
import { byFile, LAYERS, MINUTES, project, run } from './projects.js';

const BUN = toolPath('@oven/bun-linux-x64/bin/bun');
const DENO = toolPath('@deno/linux-x64-glibc/deno');
const NO_UPDATE_CHECKS = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

const FILES = {
  'tool.js': `
    import { shellCommand } from '@cmdstack/appshell/command';
    import { command, completionCommand, lazy, main, tool } from '@cmdstack/cmdln/tool';
    import { configFile } from '@cmdstack/cmdln/config';
    const wait = command({
      async run({ signal, stdout }) {
        setTimeout(() => stdout.write('waiting\\n'));
        const timer = setInterval(() => {}, 1000);
        await new Promise((resolve) => signal.addEventListener('abort', resolve));
        clearInterval(timer);
        stdout.write('stopped\\n');
      },
    });
    main(tool({
      name: 'tool',
      config: configFile({ name: 'tool' }),
      commands: {
        greet: lazy({ desc: 'Say hello.' }, () => import('./greet.js')),
        wait,
        shell: shellCommand(),
        completion: completionCommand(),
      },
    }));`,
  'greet.js': `
    import { command } from '@cmdstack/cmdln';
    export default command({
      options: [{ name: 'times', type: 'integer', min: 1, default: 1 }],
      args: [{ name: 'who', complete: () => ['Ann', 'Bob'] }],
      run: ({ opts, args }) => console.log(\`Hello, \${args.who}!\`.repeat(opts.times)),
    });`,
};

let folder;
beforeAll(() => {
  folder = project({ dependencies: byFile(LAYERS.filter((name) => name !== 'mcp')) }, FILES);
}, 3 * MINUTES);

function compiled() {
  const binary = join(scratch(), 'tool');
  run(folder, 'env', 'DO_NOT_TRACK=1', BUN, 'build', '--compile', 'tool.js', '--outfile', binary);
  return binary;
}

const RUNTIMES = [
  ['Bun', BUN, () => `${BUN} ${folder}/tool.js`],
  ['Deno', DENO, () => `${DENO} run -A ${folder}/tool.js`],
  ['a binary that Bun compiled', BUN, compiled],
];

test.each([[BUN], [DENO, 'run', '-A']].filter(([program]) => has(program)))(
  'on %s, the launcher of codeCache() runs the program with no cache',
  async (...command) => {
    const cwd = scratch({
      'main.js': '#!/usr/bin/env node\nconsole.log(require.main === module, __filename);',
    });
    const bundle = await rolldown({
      cwd,
      input: 'main.js',
      platform: 'node',
      plugins: [codeCache()],
    });
    await bundle.write({ dir: 'dist', format: 'cjs', entryFileNames: '[name].cjs' });
    const env = { ...atHome(cwd), ...NO_UPDATE_CHECKS, XDG_CACHE_HOME: cwd, NO_COLOR: '1' };
    const { stdout } = exec(command[0], [...command.slice(1), 'dist/main.cjs'], { cwd, env });
    expect(stdout).toBe(`true ${cwd}/dist/main.cjs\n`);
    expect(existsSync(join(cwd, 'cmdstack-code'))).toBe(false);
  },
);

describe.each(RUNTIMES.filter(([, program]) => has(program)))('%s', (_, __, commandLine) => {
  let settings;
  const tool = (line, input) => exec('tool', line.split(' '), { ...settings, input });

  beforeAll(() => {
    const cwd = scratch({
      'bin/tool': `#!/bin/sh\nexec ${commandLine()} "$@"\n`,
      '.config/tool/config.json': '{ "greet": { "times": 2 } }',
      '.bashrc': 'PS1="> "; source <(tool completion bash)',
    });
    settings = { cwd, env: { ...atHome(cwd), ...NO_UPDATE_CHECKS } };
  });

  async function onTerminal(command, use) {
    const terminal = openTerminal(command, settings);
    try {
      await use(terminal);
    } finally {
      terminal.close();
    }
  }

  test('runs a lazy command with its config, and gives help and errors', () => {
    expect(tool('greet Ann')).toEqual({
      status: 0,
      stdout: 'Hello, Ann!Hello, Ann!\n',
      stderr: '',
    });
    expect(tool('--help').stdout).toMatch(/greet +Say hello\./);
    expect(tool('gret')).toMatchObject({ status: 1, stderr: expect.stringContaining('greet') });
  });

  test('ends by a signal, after the command has', async () => {
    const { child, printed, ended } = start('tool', ['wait'], settings);
    await printed('waiting');
    child.kill('SIGTERM');
    expect(await ended).toMatchObject({ signal: 'SIGTERM', stdout: 'waiting\nstopped\n' });
  });

  test('runs a piped shell', () => {
    expect(tool('shell', 'greet Ann --times 1\nquit 3\n')).toEqual({
      status: 3,
      stdout: 'Hello, Ann!\n',
      stderr: '',
    });
  });

  test.runIf(has('tmux'))('completes in bash', () =>
    onTerminal(['bash', '-i'], async (terminal) => {
      await terminal.shows(/>$/);
      terminal.type('tool gr\t--t\t1 B\t\r');
      await terminal.shows('Hello');
      expect(terminal.screen()).toContain('> tool greet --times 1 Bob\nHello, Bob!');
    }),
  );

  test.runIf(has('tmux'))('has a shell with Tab, Ctrl-C, pipes and history', () =>
    onTerminal(['tool', 'shell'], async (terminal) => {
      const atPrompt = (text) => terminal.shows(new RegExp(`${text}\\ntool>$`));
      await terminal.shows('tool>');
      terminal.type('wait\r');
      await terminal.shows('waiting');
      terminal.type('\x03');
      await atPrompt('stopped[^>]*');
      // A Tab amid other keys would be taken for pasted text.
      terminal.type('gr\t');
      await terminal.shows(/greet$/);
      terminal.type('A\t');
      await terminal.shows(/Ann$/);
      terminal.type('| tr a-z A-Z\r');
      await atPrompt('HELLO, ANN!');
      terminal.type('history\r');
      await atPrompt('\\d +history');
      expect(terminal.screen()).toMatch(/1 +wait\n *2 +greet Ann \| tr/);
    }),
  );
});
