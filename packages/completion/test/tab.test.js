// Presses Tab in real shells, and checks the arguments that the program then gets.
import { describe, expect, test } from 'vitest';
import { until } from '../../../test-support/programs.js';
import { CASES, GRAMMAR, U } from './cases.js';
import { BASH_IN_ZSH, isInstalled, NUSHELL, SHELLS, useShell } from './shells.js';

describe.each(SHELLS.filter(isInstalled))('%s', (...row) => {
  const [, [program], , needs] = row;
  const shell = useShell(row);
  const { argsAfter, fresh } = shell;

  test.each(CASES)('%j', async (keys, args) => {
    expect(await argsAfter(`my-tool ${keys}`)).toEqual(args);
  });

  test('an alias completes too', async () => {
    expect(await argsAfter('mt use\t--live f\t')).toEqual([U, '--live', 'from users']);
  });

  test('candidates are listed with their descriptions, and in their order', async () => {
    const list = program === 'bash' ? '\t\t' : '\t';
    await fresh();
    shell.terminal.type(`my-tool ${list}`);
    await shell.terminal.shows('List `touch ran` users');
    expect(shell.terminal.screen()).not.toMatch(/debug|who|plain/);
    await fresh();
    shell.terminal.type(`my-tool copy --size ${list}`);
    await shell.terminal.shows(/small\s+medium\s+large/);
  });

  if (needs) {
    const wrapped = CASES.filter(([keys]) => /[=:@"']|-f /.test(keys) && !keys.includes('-t '));
    test.each([...wrapped, ["users -f 'my f\t", [U, '-f', 'my file.txt']]])(
      'after a wrapper, %j',
      async (keys, args) => {
        expect(await argsAfter(`command my-tool ${keys}`)).toEqual(args);
      },
    );
  }
});

describe.runIf(isInstalled(BASH_IN_ZSH))("bash's script under zsh's bashcompinit", () => {
  const { argsAfter } = useShell(BASH_IN_ZSH, 'bash');
  test.each([
    ...GRAMMAR,
    ['li\t--color=gr\t-f my\t', ['list-all-users', '--color=green', '-f', 'my file.txt']],
    ['users --live f\t-t ni\t', [U, '--live', 'from users', '-t', 'nightly build']],
  ])('%j', async (keys, args) => {
    expect(await argsAfter(`my-tool ${keys}`)).toEqual(args);
  });
});

describe.runIf(isInstalled(NUSHELL))('nushell', () => {
  const shell = useShell(NUSHELL, 'nushell');

  /** It takes keys that come at once for a paste, so each Tab waits for the text before it, and for its answer. */
  async function typeInSteps(keys) {
    for (const part of keys.split(/([\t\r])/).filter(Boolean)) {
      const before = shell.terminal.screen();
      shell.terminal.type(part);
      await until(() => shell.terminal.screen() !== before, shell.terminal.screen);
      await until(() => !/^ready\|/.test(shell.terminal.screen()), shell.terminal.screen);
    }
  }

  test.each([
    ...GRAMMAR.filter(([keys, args]) => !keys.endsWith(`${args.at(-1)}\t`)),
    ['li\t--color=gr\t-f my\t', ['list-all-users', '--color=green', '-f', 'my file.txt']],
    ['users --live f\t--tag=ni\t', [U, '--live', 'from users', '--tag=nightly build']],
    [
      'users -t sa\t-t ba\t-t "$(\t',
      [U, '-t', 'say "hi"', '-t', 'back\\slash', '-t', '$(touch ran)'],
    ],
    ['copy --open ~/t\t', ['copy', '--open', '~/to do.txt']],
  ])('%j', async (keys, args) => {
    expect(await shell.argsAfter(`my-tool ${keys}`, typeInSteps)).toEqual(args);
  });

  test('the completer that was there still serves other programs', async () => {
    expect(await shell.argsAfter('plain th\t', typeInSteps)).toEqual(['theirs']);
  });
});
