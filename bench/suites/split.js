import { split } from '@cmdstack/tokenizer';
import shellQuote from 'shell-quote';
import * as shlex from 'shlex';
import { parseArgsStringToArgv } from 'string-argv';
import { printRace, race, repeated } from '../measure.js';

const LINE = `deploy --env production --message "fix the login page" 'my app' -v --tag v1.2.30`;
const EXPECTED = [
  'deploy',
  '--env',
  'production',
  '--message',
  'fix the login page',
  'my app',
  '-v',
  '--tag',
  'v1.2.30',
];

export default async function splitting() {
  const contestants = {
    cmdstack: repeated(5000, () => split(LINE)),
    'string-argv': repeated(5000, () => parseArgsStringToArgv(LINE)),
    shlex: repeated(1000, () => shlex.split(LINE)),
    'shell-quote': repeated(1000, () => shellQuote.parse(LINE)),
  };
  printRace(
    `Split a line of ${LINE.length} characters`,
    'µs',
    await race(contestants, 201, EXPECTED),
  );
}
