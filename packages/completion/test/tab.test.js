// Presses Tab in real shells, and checks the arguments that the program then gets.
import { describe, expect, test } from 'vitest';
import { until } from '../../../test-support/programs.js';
import { BASH_IN_ZSH, isInstalled, NUSHELL, SHELLS, useShell } from './shells.js';
import { AWKWARD } from './spec.js';

const LEFT = '\x02';
const U = 'users';
const GRAMMAR = [
  ['copy --color a\t', ['copy', '--color', 'apple']],
  ['copy --color=n\t', ['copy', '--color=never']],
  ['copy b\t', ['copy', 'b']],
  ['copy apple a\tb\t', ['copy', 'apple', 'apple', 'basket']],
  ['copy apple -- -\t', ['copy', 'apple', '--', '-after']],
  ['copy --tags red,g\t', ['copy', '--tags', 'red,green']],
  ['copy --lives=a,l\t', ['copy', '--lives=a,live']],
  ['copy --inputs a,pl\t', ['copy', '--inputs', 'a,plain.txt']],
  ['copy --config pl\t', ['copy', '--config', 'pl']],
  ['copy --open u\tx', ['copy', '--open', 'userx']],
  ['copy --later h\tx', ['copy', '--later', 'hostx']],
  ['web --po\t\t', ['web', '--port', '8080']],
  ['web --port=8\tp\t', ['web', '--port=8080', 'public']],
];
const CASES = [
  ...GRAMMAR,
  ['copy --config su\ta\t', ['copy', '--config', 'sub dir/app.yaml']],
  ['copy --open ~/t\t', ['copy', '--open', '~/to do.txt']],
  ['users --dir $D/su\tx', [U, '--dir', '~/work/sub dir/x']],
  ['users --file=$D/pl\t', [U, '--file=~/work/plain.txt']],
  ['users >/dev/null --lo\t', [U, '--long']],
  ['users 2> /dev/null a\t', [U, 'apple']],
  ['li\t', ['list-all-users']],
  ['use\t', [U]],
  ['rem\tad\tg\t', ['remote', 'add', 'git']],
  ['list-all-users --lo\t', ['list-all-users', '--long']],
  ['--top remote add --verb\t', ['--top', 'remote', 'add', '--verbose']],
  ['remote add git --verb\t', ['remote', 'add', 'git', '--verb']],
  ['users --no-c\t', [U, '--no-cache']],
  ['users -lv\ta\t', [U, '-lv', 'apple']],
  ['users --color gr\t', [U, '--color', 'green']],
  ['users --color=gr\t', [U, '--color=green']],
  ['users -lc r\t', [U, '-lc', 'red']],
  ['users -vcgr\t', [U, '-vcgreen']],
  ['users --host db:m\t', [U, '--host', 'db:main']],
  ['users --host=db:m\t', [U, '--host=db:main']],
  ['users --host me@h\t', [U, '--host', 'me@home']],
  ['users --host key=v\t', [U, '--host', 'key=value']],
  ['users \t-c red \t\t', [U, 'apple', '-c', 'red', 'berry', 'berry']],
  ['users -- --lo\t', [U, '--', '--lo']],
  ['users -- -c \t', [U, '--', '-c', 'berry']],
  ['users --nothing \t', [U, '--nothing']],
  ['users --size pl\t', [U, '--size', 'pl']],
  ['users --color pl\t', [U, '--color', 'pl']],
  ['deb\t', ['deb']],
  ['debug --de\t', ['debug', '--deep']],
  ['who --secr\t', ['who', '--secr']],
  ['who --secret \t', ['who', '--secret', 'sesame']],
  ['users --live f\t', [U, '--live', 'from users']],
  ['users --live="from u\t', [U, '--live=from users']],
  ['users --live \\$\t', [U, '--live', '$(touch ran)']],
  ['users --broken \t', [U, '--broken']],
  ['users -t ni\t', [U, '-t', 'nightly build']],
  ['users -t nightly\\ b\t', [U, '-t', 'nightly build']],
  ['users -t "nightly "b\t', [U, '-t', 'nightly build']],
  ['users --tag="nightly b\t', [U, '--tag=nightly build']],
  ['users -f pl\t', [U, '-f', 'plain.txt']],
  ['users -f my\t', [U, '-f', 'my file.txt']],
  ['users -f "my f\t', [U, '-f', 'my file.txt']],
  ["users -f 'o\t", [U, '-f', "o'clock$.txt"]],
  ['users --file=né\t', [U, '--file=né*.txt']],
  ['users -fmy\t', [U, '-fmy file.txt']],
  ['users -f x:\t', [U, '-f', 'x:y.txt']],
  ['users -f sub\\ \tin\t', [U, '-f', 'sub dir/inner.txt']],
  ['users -f ~/work/pl\t', [U, '-f', '~/work/plain.txt']],
  ['users -f $HOME/work/pl\t', [U, '-f', '~/work/plain.txt']],
  ['users --dir su\tx', [U, '--dir', 'sub dir/x']],
  [`users é --col -l${LEFT.repeat(3)}\t`, [U, 'é', '--color', '-l']],
  // Each is typed as far as it takes to tell it from the others: bare, and inside each kind of quote.
  ...AWKWARD.flatMap((value) => {
    const start = value.slice(0, /^[$s]/.test(value) ? 2 : 1);
    const starts = [
      start.replace(/[^\p{L}]/gu, '\\$&'),
      `"${start.replace(/["$]/g, '\\$&')}`,
      `'${start.replace("'", "'\\''")}`,
    ];
    return starts
      .filter((typed) => typed !== '"`')
      .map((typed) => [`users -t ${typed}\t`, [U, '-t', value]]);
  }),
];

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
