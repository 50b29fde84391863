import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { atHome, exec, has, scratch } from '../../test-support/programs.js';
import { openTerminal } from '../../test-support/terminal.js';

const TOOL = join(import.meta.dirname, 'fixtures/callback-tool.js');
const ANSWER = '\ncmdstack:fine\t\ncmdstack.end\n';

test('a callback runs no handler or hook, even behind the words of a shell alias', () => {
  const run = (args, env) => exec(process.execPath, [TOOL, ...args], { env }).stdout;
  expect(run(['__complete', 'go', '--works', ''])).toBe(ANSWER);
  expect(run(['go', '__complete', '--works', ''], { CMDSTACK_COMPLETE: '1' })).toBe(ANSWER);
  expect(run(['go', '--works', '__complete'])).toBe('hook\nran with __complete\n');
});

test.each([
  ['mix', 'undefined-1-west'],
  ['--site a mix --size 2 --zone east', 'a-2-east'],
  ['mix --size many --site=b', 'b-1-west'],
])('a complete function gets the options of "%s"', (line, candidate) => {
  const args = [TOOL, '__complete', ...line.split(' '), ''];
  expect(exec(process.execPath, args, { env: { ZONE: 'west' } }).stdout).toContain(
    `cmdstack:${candidate}\t`,
  );
});

describe.runIf(has('tmux'))('Tab', () => {
  test.concurrent.each(['bash', 'zsh', 'fish'].filter(has))(
    'in %s, a function that throws or hangs gives nothing, and no noise',
    async (shell) => {
      const HOME = scratch({
        'bin/tool': `#!/bin/sh\nexec '${process.execPath}' '${TOOL}' "$@"\n`,
        '.bashrc': 'PS1="> "; source <(tool completion bash)',
        '.zshrc': 'PS1="> "; source <(tool completion zsh)',
        '.config/fish/config.fish':
          'function fish_prompt; echo "> "; end; set fish_greeting; tool completion fish | source',
        '.local/share/fish/generated_completions/.keep': '',
      });
      const terminal = openTerminal([shell, '-i'], { env: atHome(HOME) });
      try {
        await terminal.shows(/>$/);
        terminal.type('tool go --throws \ta --hangs \tb --blocks \tc --works \t\r');
        await terminal.shows(/ran with.*\n>$/);
        expect(terminal.screen()).toBe(
          '> tool go --throws a --hangs b --blocks c --works fine\nhook\nran with a,b,c,fine\n>',
        );
      } finally {
        terminal.close();
      }
    },
  );
});
