import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { completionScript } from '@cmdstack/completion';
import { expect, test } from 'vitest';
import { bashOffers } from '../../../test-support/bash-offers.js';
import { exec, has, scratch } from '../../../test-support/programs.js';
import { spec } from './spec.js';

const fruitTool = (name, specExtra) =>
  completionScript(
    {
      name,
      args: [
        { name: 'a', completionType: 'fruit' },
        { name: 'b', completionType: 'unknown', variadic: true },
      ],
    },
    { specExtra },
  );

test.each(['bash', 'zsh', 'fish'])('the same spec gives the same %s script', (shell) => {
  expect(completionScript({ ...spec }, { shell })).toBe(completionScript(spec, { shell }));
});

test('a wrong shell or name is refused', () => {
  expect(() => completionScript(spec, { shell: 'csh' })).toThrow(
    'shell is not one of bash, zsh, fish, nushell, powershell: "csh"',
  );
  expect(() => completionScript(spec, { aliases: ['a\ntouch ran'] })).toThrow('must be one line');
});

test.runIf(has('shellcheck'))('the bash script passes shellcheck', () => {
  for (const input of [
    completionScript(spec),
    completionScript({ name: 'bare' }),
    fruitTool('t', 'complete_fruit() { echo kiwi; }'),
  ]) {
    expect(exec('shellcheck', ['-'], { input })).toEqual({ status: 0, stdout: '', stderr: '' });
  }
});

test('the bash script uses nothing that came after bash 3.2, but for a guarded compopt', () => {
  const later =
    /mapfile|readarray|(?:declare|local) -[Agn]|local -\s|\$\{\w+(?:,|\^|@)|;;&|\|&|&>>|\[-\d+\]|\[\[ -v/;
  expect(completionScript(spec)).not.toMatch(later);
  const cwd = scratch({ 'only/file': '' });
  expect(
    bashOffers(completionScript(spec), ['my-tool users --dir '], {
      cwd,
      before: 'enable -n compopt',
    }),
  ).toEqual([['only/', 'only/ ']]);
});

test('complete_TYPE functions get the old variables, and two tools keep their own', () => {
  const one = fruitTool(
    'a-b',
    'function complete_fruit { trace hi; compgen $compgen_opts -W "kiwi kale ${COMP_LINE%% *}" -- "$1"; }',
  );
  const two = fruitTool('a_b', 'complete_fruit() { echo "key lime"; echo "$unset"; return 1; }');
  const cwd = scratch({ file: '' });
  const lines = ['a-b k', 'a-b a', 'a-b z', 'a_b ', 'a_b x y ', 'a_b x > f'];
  expect(bashOffers(one + two, lines, { cwd })).toEqual([
    ['kiwi', 'kale'],
    ['a-b'],
    [],
    ['key\\ lime'],
    ['file'],
    ['file'],
  ]);
  expect(bashOffers(fruitTool('t'), ['t '], { before: 'complete_fruit() { echo fig; }' })).toEqual([
    ['fig'],
  ]);
});

test('Tab in bash leaves no variable, option or function of specExtra behind', () => {
  const state =
    'shopt -p; set +o; compgen -v | grep -v -E "^(COMP|BASH|_$|PIPESTATUS)"; echo "$COMP_WORDBREAKS$IFS$!"; declare -F | sed /_cmdstack_/d';
  const tabs = ['my-tool users -f ', 'my-tool users --live ', 'my-tool users -t "s', 't k'].map(
    (line) =>
      `COMP_LINE='${line}' COMP_POINT=${line.length}; $(complete -p ${line.split(' ')[0]} | cut -d' ' -f3)`,
  );
  const scripts =
    completionScript(spec) + fruitTool('t', 'leak=1; complete_fruit() { echo kiwi; }');
  const input = [
    'set -euf; shopt -s nocasematch failglob; IFS=" :"; : & wait',
    state,
    'echo ===',
    scripts,
    ...tabs,
    state,
  ].join('\n');
  const { stdout, stderr, status } = exec('bash', [], { input });
  const [before, after] = stdout.split('===\n');
  expect({ after, stderr, status }).toEqual({ after: before, stderr: '', status: 0 });
});

test('Tab in bash starts no process for commands, options and choices', () => {
  const script = completionScript(spec);
  // With -T a subshell inherits this trap, and tells of itself. Completing a file shows that it would.
  const before = `set -T; trap '[[ $BASH_SUBSHELL == 0 || \${FUNCNAME[*]-} != *_cmdstack_* ]] || echo forked >>forks' DEBUG`;
  const forks = (lines) => {
    const cwd = scratch({ forks: '' });
    const offers = bashOffers(script, lines, { cwd, before: `${before}; COMP_TYPE=63; PATH=` });
    return [
      offers.every((each) => each.length > 0),
      readFileSync(join(cwd, 'forks'), 'utf8') !== '',
    ];
  };
  expect(
    forks([
      'my-tool ',
      'my-tool users --',
      'my-tool users --color=',
      'my-tool users -t ',
      'my-tool users ',
    ]),
  ).toEqual([true, false]);
  expect(forks(['my-tool users -f '])).toEqual([true, true]);
});

test.runIf(has('zsh')).each(['ignorebraces', 'shglob', 'ksharrays'])(
  'the zsh script parses under %s',
  (option) => {
    const cwd = scratch({ script: completionScript(spec, { shell: 'zsh' }) });
    const line = `compdef() { echo "$2"; }; setopt ${option}; source ./script; eval "$(cat script)"`;
    expect(exec('zsh', ['-fc', line], { cwd })).toEqual({
      status: 0,
      stdout: 'my-tool\nmy-tool\n',
      stderr: '',
    });
  },
);

test('a redirection of both streams is no arg, where bash hands over the whole line', () => {
  const lines = ['my-tool users &>log a', 'my-tool users &> log a'];
  expect(bashOffers(completionScript(spec), lines)).toEqual([['apple'], ['apple']]);
});
