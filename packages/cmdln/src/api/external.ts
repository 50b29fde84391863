// With `external: true`, the program `NAME-WORD` stands for the command WORD.

import { visible } from '@cmdstack/options/internal';
import { lookUpCommand } from '../model/commands.js';
import { throwIfFailed } from '../model/errors.js';
import type { Call, CommandRecord, External, Scope } from '../model/records.js';
import { fullName } from '../model/scope.js';
import { findProgram, isFile, listPrograms } from '../process/find-program.js';
import { extendIo, ioOf } from '../run/context.js';

function startOf(scope: Scope): string {
  return `${fullName(scope).replaceAll(' ', '-')}-`;
}

/** With a slash, a word would be a path, and could lead anywhere. */
function isName(word: string): boolean {
  return /^[^-/\\\0][^/\\\0]*$/.test(word);
}

function programRecord(name: string, program: string): CommandRecord {
  async function run({ scope, words }: Call): Promise<void> {
    const { spawn } = extendIo(ioOf(scope), scope);
    throwIfFailed(await spawn(program, words));
  }
  const definition = { strict: true, skipsSetup: true, desc: `Run ${program}.` };
  const action = { parser: () => undefined, run };
  return { name, handle: action, definition, role: 'program', action };
}

export const externalCommands: External = {
  find(scope, word) {
    if (!isName(word)) return undefined;
    const program = startOf(scope) + word;
    return findProgram(program, scope.run.env, scope.run.cwd)
      ? programRecord(word, program)
      : undefined;
  },
  findUnusable: (scope, word) =>
    isName(word)
      ? findProgram(startOf(scope) + word, scope.run.env, scope.run.cwd, isFile)
      : undefined,
  list(scope) {
    const start = startOf(scope);
    return listPrograms(start, scope.run.env, scope.run.cwd)
      .map((program) => programRecord(program.slice(start.length), program))
      .filter(
        ({ name }) => /^[^-]/.test(name) && visible(name) === name && !lookUpCommand(scope, name),
      );
  },
};
