// Which files an installation writes, and what it tells the user. cmdln's tests press Tab with them.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { completionScript } from '@cmdstack/completion';
import { installScript } from '@cmdstack/completion/internal';
import { expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';

const SPEC = { name: 'ship', commands: [{ name: 'deploy' }] };
const BASH = '.local/share/bash-completion/completions/ship';
const FISH = '.config/fish/completions/ship.fish';
const FISH_STARTUP = '.config/fish/conf.d/cmdstack-ship.fish';

/** A new home with these files. In what `install` says, the home is `~`. */
function home(files = {}) {
  const HOME = scratch(files);
  return {
    has: (file) => existsSync(join(HOME, file)),
    read: (file) => readFileSync(join(HOME, file), 'utf8'),
    install(shell, settings, spec = SPEC) {
      const env = { HOME, ZDOTDIR: HOME };
      return installScript(spec, { shell, env, isLocal: false, ...settings }).replaceAll(HOME, '~');
    },
  };
}

test.each([
  ['bash', BASH],
  ['zsh', '.zfunc/_ship'],
  ['fish', FISH],
])(
  '%s gets a loader, which asks the program and has the present script to fall back on',
  (shell, file) => {
    const { install, read } = home();
    expect(install(shell)).toContain(`Wrote ~/${file}.\n`);
    expect(read(file)).toContain(`--cmdstack-script ${shell}`);
    expect(read(file)).toContain('deploy');
    expect(read(file)).not.toContain('npx');
    install(shell, { isWhole: true });
    expect(read(file)).toBe(completionScript(SPEC, { shell }));
  },
);

test('a local installation in bash needs a line in the rc file', () => {
  const { install, read } = home({ '.profile': '. ~/.bashrc' });
  expect(install('bash', { isLocal: true }).split('\n')).toEqual([
    `Wrote ~/${BASH}.`,
    'Add this line to ~/.bashrc:',
    '',
    `    . ~/${BASH}`,
    '',
    'Tab completes ship in each new bash, also after npx, pnpm, yarn and bunx.',
    '',
  ]);
  expect(read(BASH)).toContain('npx');
});

test("fish's startup file comes with a local installation, and goes with a plain one", () => {
  const { install, has } = home();
  install('fish', { isLocal: true });
  expect(has(FISH_STARTUP)).toBe(true);
  expect(install('fish')).toBe(`Wrote ~/${FISH}.\nTab completes ship in each new fish.\n`);
  expect(has(FISH_STARTUP)).toBe(false);
});

test('a file that is not ours is neither replaced nor removed, and then nothing is written', () => {
  const { install, has, read } = home({ [FISH_STARTUP]: 'mine' });
  expect(() => install('fish', { isLocal: true })).toThrow(
    'is not a script that this command wrote',
  );
  expect(has(FISH)).toBe(false);
  install('fish');
  expect(read(FISH_STARTUP)).toBe('mine');
});

test.each([
  ['nushell', {}, 'needs bash, zsh or fish'],
  ['bash', { isWhole: true }, 'needs a later cmdstack'],
])('a local installation in %s with %j is refused', (shell, settings, message) => {
  expect(() => home().install(shell, { isLocal: true, ...settings })).toThrow(message);
});

test.each(['npx ship', '../ship'])('the name %j is refused', (name) => {
  expect(() => home().install('bash', {}, { name })).toThrow(`cannot complete "${name}"`);
});

test('an environment with no home is refused', () => {
  expect(() => home().install('bash', { env: {} })).toThrow('HOME is not set');
});
