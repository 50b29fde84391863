import { join } from 'node:path';
import { completionScript } from '@cmdstack/completion';
import { beforeAll, describe, expect, test } from 'vitest';
import { atHome, exec } from '../../../test-support/programs.js';
import { CASES, U } from './cases.js';
import { homeFor, isInstalled, POWERSHELL, useShell } from './shells.js';
import { AWKWARD, SPECIAL } from './spec.js';

// Types each line's keys. A Tab takes the only candidate, as the line editor does, and then a space is
// typed unless the word goes on. The program's arguments are then printed.
const TYPIST = `
Get-Content -Raw ~/script | Invoke-Expression
$results = foreach ($case in (Get-Content -Raw ~/cases.json | ConvertFrom-Json)) {
  $line = 'my-tool '; $cursor = $line.Length
  foreach ($key in $case.keys.ToCharArray()) {
    if ([int]$key -eq 2) { $cursor--; continue }
    if ([int]$key -ne 9) { $line = $line.Insert($cursor++, $key); continue }
    $found = TabExpansion2 -inputScript $line -cursorColumn $cursor
    if ($found.CompletionMatches.Count -ne 1) { continue }
    $match = $found.CompletionMatches[0]; $text = $match.CompletionText
    if ($text.Trim() -in '', $line.Substring($found.ReplacementIndex, $found.ReplacementLength) -and $match.ResultType -eq 'Text') { continue }
    if ($match.ResultType -eq 'ProviderContainer') { $text = $text -replace "/?('?)$", '/$1' -replace "'/$", "'" -replace '//$', '/' }
    if ($case.words -contains $match.ListItemText -or $match.ResultType -eq 'ProviderItem') { $text += ' ' }
    $line = $line.Remove($found.ReplacementIndex, $found.ReplacementLength).Insert($found.ReplacementIndex, $text)
    $cursor = $found.ReplacementIndex + $text.Length - [int]($match.ResultType -eq 'ProviderContainer' -and $text.EndsWith("'"))
  }
  Remove-Item ~/args -ErrorAction Ignore
  try { Invoke-Expression $line; Get-Content -Raw ~/args | ForEach-Object { "$_" } } catch { $line }
}
ConvertTo-Json @($results)`;

/** Backslashes, variables in a path and a word that goes on after its quote are the other shells' syntax, and `x:` is a drive. */
const SHARED = CASES.filter(([keys]) => !/[\\$]|-t ["'`#]|"nightly "b|-f x:/.test(keys));

const QUOTED = [...AWKWARD, ...SPECIAL].map((value) => [
  `odd --pick '${value.slice(0, -1).replace(/['‘’]/g, '$&$&')}\t`,
  ['odd', '--pick', value],
]);

const OWN = [
  ['users -t nightly` b\t', [U, '-t', 'nightly build']],
  ['users -t “nightly b\t', [U, '-t', 'nightly build']],
  ['odd --pick a,\t', ['odd', '--pick', 'a,b']],
];

describe.runIf(isInstalled(POWERSHELL))('PowerShell', () => {
  const [, [pwsh]] = POWERSHELL;
  const cases = [...SHARED, ...QUOTED, ...OWN];
  let results;

  function run(script, files) {
    const home = homeFor('powershell', { 'test.ps1': script, ...files });
    const settings = { cwd: join(home, 'work'), env: atHome(home), timeout: 200_000 };
    const { stdout, stderr } = exec(
      pwsh,
      ['-NoProfile', '-File', join(home, 'test.ps1')],
      settings,
    );
    expect(stderr).toBe('');
    return JSON.parse(stdout.replaceAll(home, '~'));
  }

  beforeAll(() => {
    results = run(TYPIST, {
      'cases.json': JSON.stringify(cases.map(([keys, words]) => ({ keys, words }))),
    });
  }, 200_000);

  test.each(cases.map((each, index) => [...each, index]))(
    'TabExpansion2 completes %j',
    (_, args, index) => {
      // PowerShell's own completion starts a relative path with `./`.
      expect(results[index].replaceAll('\0', '|').replaceAll('|./', '|')).toBe(
        `${args.join('|')}|`,
      );
    },
  );

  test('it gives descriptions, evaluates nothing on the line, and keeps the last status', () => {
    const script = `Get-Content -Raw ~/script | Invoke-Expression
      $global:LASTEXITCODE = 7
      $line = 'my-tool users $(touch ran) "$(touch ran)" (touch ran) --lon'
      $tip = (TabExpansion2 $line $line.Length).CompletionMatches[0].ToolTip
      ConvertTo-Json @($tip, (Test-Path ran), $LASTEXITCODE)`;
    expect(run(script)).toEqual(['The long flag: $(touch ran)', false, 7]);
  });

  /** What each line is offered in a strict session that has an alias, and then what was left behind. */
  function offered(...lines) {
    return run(`Set-StrictMode -Version Latest; Set-Alias tt my-tool
      Get-Content -Raw ~/script | Invoke-Expression
      $found = foreach ($line in '${lines.join("', '")}') {
        @((TabExpansion2 $line $line.Length).CompletionMatches | ForEach-Object CompletionText) -join '|'
      }
      ConvertTo-Json @($found; $Error.Count; "$env:CMDSTACK_COMPLETE")`);
  }

  test('files are left to PowerShell, which ignores case and expands variables', () => {
    expect(offered('my-tool users -f PLA', 'my-tool users -f $HOME/work/pl')).toEqual([
      './plain.txt',
      '~/work/plain.txt',
      0,
      '',
    ]);
  });

  test('it works under strict mode and for an alias, and a Tab with no match is no error', () => {
    expect(offered('tt users --lon', 'my-tool users --color zz')).toEqual(['--long', 'zz', 0, '']);
  });

  test('the program is called with CMDSTACK_COMPLETE set', () => {
    const script = `Get-Content -Raw ~/script | Invoke-Expression
      $null = TabExpansion2 'my-tool ' 8; ConvertTo-Json "$(Get-Content ~/seen)"`;
    expect(run(script, { 'bin/my-tool': '#!/bin/sh\necho "$CMDSTACK_COMPLETE" > ~/seen' })).toBe(
      '1',
    );
  });

  describe('on a terminal', () => {
    const shell = useShell(POWERSHELL, 'powershell');

    test.each([
      ['li\t --color=gr\t -f my\t', ['list-all-users', '--color=green', '-f', './my file.txt']],
      [
        'users --live f\t -t sa\t -t ni\t',
        [U, '--live', 'from users', '-t', 'say "hi"', '-t', 'nightly build'],
      ],
      [
        'copy --tags red,g\t --config su\ta\t',
        ['copy', '--tags', 'red,green', '--config', './sub dir/app.yaml'],
      ],
    ])('%j', async (keys, args) => {
      expect(await shell.argsAfter(`my-tool ${keys}`)).toEqual(args);
    });
  });
});

test('the script has no syntax that came after Windows PowerShell 5.1, and a name in it stays text', () => {
  const script = completionScript({ name: "é'$x" }, { shell: 'powershell' });
  expect(script).toContain("@(('' + [char]233 + '''$x'))");
  expect(script.replace(/^#.*/, '')).not.toMatch(
    /\?\?|\?\.|&&|\|\|| \? |-Parallel|`e|`u\{|[^\n -~]/,
  );
});
