// A skill as a file. Its last line has a checksum of the rest, by which a later release knows that the
// file is ours and unchanged. So the form of that line must not change.

import { followLinks, writeAtomically } from '../files/write-atomically.js';
import { CliError } from '../model/errors.js';
import { systemReason } from '../process/system.js';

const CHECKSUM_LINE = /\n<!-- cmdstack sha256:\w+ -->\n$/;

export function withChecksum(text: string): string {
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256').update(text);
  return `${text}\n<!-- cmdstack sha256:${hash.digest('hex').slice(0, 16)} -->\n`;
}

/** git may have changed the line endings, which is no edit. A link to nothing is someone else's. */
function isUntouched(file: string): boolean {
  const { lstatSync, readFileSync, statSync } = process.getBuiltinModule('node:fs');
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return !lstatSync(file, { throwIfNoEntry: false });
  if (!stats.isFile()) return true;
  const text = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  return text === withChecksum(text.replace(CHECKSUM_LINE, ''));
}

export interface Installation {
  readonly file: string;
  /** A folder that the user did not name, and out of which no link may lead. */
  readonly within: string | undefined;
  readonly force: boolean;
}

function check({ file, within, force }: Installation): void {
  const { join, sep } = process.getBuiltinModule('node:path');
  const target = followLinks(file);
  // The working folder may be a stranger's repository.
  if (within !== undefined && !target.startsWith(join(followLinks(within), sep))) {
    throw new CliError(`a link leads from ${file} out of the working folder, to ${target}`, {
      hint: 'If you mean to write there, add "--dir .".',
    });
  }
  if (!isUntouched(file) && !force) {
    throw new CliError(`${file} was not written by this command, or has been changed since`, {
      hint: 'To replace it, add --force.',
    });
  }
}

export function installSkill(text: string, installation: Installation): void {
  const { mkdirSync } = process.getBuiltinModule('node:fs');
  const { dirname } = process.getBuiltinModule('node:path');
  const { file } = installation;
  try {
    check(installation);
    mkdirSync(dirname(followLinks(file)), { recursive: true });
    writeAtomically(file, text);
  } catch (error) {
    if (error instanceof CliError) throw error;
    throw new CliError(`cannot write ${file}: ${systemReason(error as Error)}`);
  }
}
