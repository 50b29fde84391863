// A `complete` function gets the words that the shell gives the command, and a Tab runs nothing on the line.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { completionScript } from '@cmdstack/completion';
import { describe, expect, test } from 'vitest';
import { exec, scratch, until } from '../../../test-support/programs.js';
import { isInstalled, SHELLS, useShell } from './shells.js';
import { spec } from './spec.js';

/** It notes $ZONE and its words: in ~/asked for a Tab, and in ~/args for Enter. It answers last, as bash then goes on. */
const RECORDER = `#!/bin/sh
file=args
if [ "$1" = __complete ]; then shift; file=asked; fi
printf '%s\\0' "$ZONE" "$@" > "$HOME/draft" && mv "$HOME/draft" "$HOME/$file"
[ $file = args ] || printf 'cmdstack:done\\t\\ncmdstack.end\\n'
`;

const BOURNE = `ONE=one; TWO='a b'; EMPTY=; prefix=mine; LIST=(x 'y z'); CODE='$(touch ran)'; typeset -i COUNT`;
const VARIABLES = {
  bash: `${BOURNE}; set +u; declare -n REF='LIST[$(touch ran)]'`,
  zsh: `${BOURNE}; set +u; ZONE=unexported`,
  fish: `set ONE one; set TWO 'a b'; set EMPTY; set prefix mine; set LIST x 'y z'; set CODE '$(touch ran)'`,
};

const WORDS = [
  '$HOME/p.json ~ ~/p.json ~root/x',
  `'~/a' "~/a" \\~/a a~ --file=~/a`,
  `$ONE "$ONE" '$ONE' \\$ONE "\\$ONE" "it's $ONE" --file=$ONE/$ONE`,
  '$TWO "$TWO" a$TWO"b"',
  'a $EMPTY "$EMPTY" $UNSET b$UNSET',
  '$LIST "$LIST" a$LIST',
  '$CODE "$CODE"',
];
const OWN_WORDS = {
  bash: ['${ONE}s "${TWO}s" $prefix'],
  zsh: ['${ONE}s "${TWO}s"'],
  fish: ['{$ONE}s "$TWO"s $prefix'],
};

const BOURNE_CODE = [
  'my-tool users `touch ran` "`touch ran`"',
  'my-tool users ${UNSET:-$(touch ran)} ${LIST[$(touch ran)]} "$LIST[$(touch ran)]"',
  'my-tool users $((LIST[$(touch ran)])) $[LIST[$(touch ran)]]',
  'my-tool users <(touch ran) ~$(touch ran)',
  "COUNT='LIST[$(touch ran)]' SECONDS='LIST[$(touch ran)]' my-tool users",
];
const CODE = [
  'my-tool users $(touch ran) "$(touch ran)"',
  'my-tool users $ONE >ran 2>>ran',
  'ZONE=$(touch ran) my-tool users',
];
const OWN_CODE = {
  bash: [...BOURNE_CODE, 'my-tool users $REF "${REF}"'],
  zsh: [...BOURNE_CODE, 'my-tool users ${(e)CODE} =(touch ran) ~[$(touch ran)] .(e:"touch ran":)'],
  fish: ['my-tool users (touch ran) $LIST[(touch ran)] ~(touch ran) {$ONE,(touch ran)}'],
};

const shells = SHELLS.filter(([name]) => /^(bash|zsh, sourced|fish)$/.test(name));

describe.each(shells.filter(isInstalled))('%s', (...row) => {
  const [, [program]] = row;
  const shell = useShell(row, program, { 'bin/my-tool': RECORDER, variables: VARIABLES[program] });
  const asked = () =>
    readFileSync(join(shell.home, 'asked'), 'utf8').replaceAll(shell.home, '~').split('\0');

  async function pressTab(line) {
    rmSync(join(shell.home, 'asked'), { force: true });
    await shell.fresh();
    shell.terminal.type(`${line} --live d\t`);
    await until(() => existsSync(join(shell.home, 'asked')), shell.terminal.screen);
    await shell.terminal.shows(/--live done$/);
  }

  test('the variables are set', async () => {
    expect(await shell.argsAfter('source ~/variables; my-tool')).toEqual(['']);
    expect(await shell.argsAfter('my-tool $ONE')).toEqual(['', 'one']);
  });

  // bash does not tell a completion function of the assignments.
  const assignments = ['ZONE=prod', 'A=1 ZONE="$TWO"', 'ZONE=~/z', 'ZONE=other true;'];
  test.each([
    ...[...WORDS, ...OWN_WORDS[program]].map((words) => `my-tool users ${words}`),
    ...(program === 'bash' ? [] : assignments.map((start) => `${start} my-tool users`)),
    '$HOME/bin/my-tool users',
  ])('%s', async (line) => {
    const args = await shell.argsAfter(`${line} --live d\t`);
    expect(args.at(-1)).toBe('done');
    expect(asked().slice(0, -2)).toEqual(args.slice(0, -1));
  });

  test('a flag keeps a value that a loop on the line may set', async () => {
    await pressTab('my-tool users --host $UNSET');
    expect(asked()).toEqual(['', 'users', '--host', '$UNSET', '--live', 'd', '']);
  });

  test.each([...CODE, ...OWN_CODE[program]])('nothing runs in %s', async (line) => {
    await pressTab(line);
    expect([existsSync(join(shell.home, 'work/ran')), asked()[0]]).toEqual([false, '']);
  });
});

test('assignments that bash 3 leaves in the line reach the program, and are not evaluated', () => {
  const HOME = scratch({ 'bin/my-tool': RECORDER });
  const line = `RANDOM='a[$(touch ran)]' ZONE=~/"$ONE" my-tool users --live d`;
  const input = `${completionScript(spec)}
    ONE=one COMP_POINT=\${#COMP_LINE}; $(complete -p my-tool | cut -d' ' -f3); echo "$COMPREPLY"`;
  const env = { HOME, COMP_LINE: line, PATH: `${HOME}/bin:${process.env.PATH}` };
  expect(exec('bash', [], { input, env, cwd: HOME }).stdout).toBe('done\n');
  expect(readFileSync(join(HOME, 'asked'), 'utf8')).toBe(`${HOME}/one\0users\0--live\0d\0`);
  expect(existsSync(join(HOME, 'ran'))).toBe(false);
});
