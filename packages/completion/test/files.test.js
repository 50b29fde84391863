// For files, the oracle is what the same keys give after a program that has no completion of ours.
import { describe, expect, test } from 'vitest';
import { isInstalled, SHELLS, useShell } from './shells.js';

const WORDS = [
  ...[
    'pl',
    'PL',
    'my',
    '"my f',
    'my\\ f',
    'né',
    'sub\\ ',
    'sub\\ dir/in',
    '..',
    '../wo',
    './pl',
    '.hi',
  ],
  ...['~/wo', '~roo', '$HOM', '$D/pl', '"$D/pl', 'nothing'],
];
const FILES = {
  'work/.hidden': '',
  '.inputrc': 'set completion-ignore-case on\n"\\C-o": menu-complete\n',
};
const ORACLES = SHELLS.filter(([name]) => ['bash', 'zsh, sourced', 'fish'].includes(name));

describe.each(ORACLES.filter(isInstalled))('%s', (...row) => {
  const [name] = row;
  const { argsAfter } = useShell(row, undefined, FILES);
  const last = async (keys) =>
    (await argsAfter(keys))
      .slice(-2)
      .join(' ')
      .replace(/^(?:users|-f|--dir|--config) /, '');

  test.each([...WORDS, ...(name === 'fish' ? ['{$D}/pl'] : ['${D}/pl'])])(
    '%s completes as a plain file does',
    async (word) => {
      expect(await last(`my-tool users -f ${word}\tx`)).toEqual(await last(`plain -f ${word}\tx`));
    },
  );

  if (name !== 'bash') return;

  test.each(['--file=~/wo', '--file=PL'])('so does %s', async (word) => {
    expect(await last(`my-tool users ${word}\tx`)).toEqual(await last(`plain users ${word}\tx`));
  });

  test.each(['..', '~roo', '$HOM', '${D}/sub\\ ', 'SUB\\ ', 'sub\\ dir/APP.y', '~/wo'])(
    'so does %s, where only some files will do',
    async (word) => {
      expect(await last(`my-tool copy --config ${word}\tx`)).toEqual(
        await last(`plain -f ${word}\tx`),
      );
    },
  );

  test.each(['users -f', 'users --dir', 'copy --config'])(
    'under menu-complete, no space follows a folder after %s',
    async (words) => {
      expect(await last(`my-tool ${words} su\x0fx`)).toBe('sub dir/x');
    },
  );
});
