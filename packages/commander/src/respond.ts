// Does our job and ends the process. Returning would let the program go on to do its own work.

import type { AnyShell, WriterSettings } from '@cmdstack/completion';
import {
  answerLoader,
  answerRequest,
  checkName,
  completionScript,
  findShell,
  InstallError,
  installScript,
} from '@cmdstack/completion/internal';
import type { Command } from './commander-types.js';
import { ADDED, type Added, describe } from './describe.js';

/** `process.stdout` could still hold the end of the text when the process exits. */
function writeAll(descriptor: number, text: string): void {
  const { writeSync } = process.getBuiltinModule('node:fs');
  for (let rest = Buffer.from(text); rest.length > 0; ) {
    try {
      rest = rest.subarray(writeSync(descriptor, rest));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw error;
      // The pipe is full, so this waits a moment for its reader.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Prints the text that `work` gives, or its error. */
function finish(program: Command, work: () => string): never {
  let status = 0;
  try {
    writeAll(1, work());
  } catch (error) {
    const hint = error instanceof InstallError && error.hint ? `${error.hint}\n` : '';
    writeAll(2, `${program.name()}: error: ${(error as Error).message}\n${hint}`);
    status = 1;
  }
  process.exit(status);
}

function scriptSettings(program: Command): WriterSettings {
  return { aliases: (Reflect.get(program, ADDED) as Added).settings.aliases };
}

interface Request {
  /** Default: the user's. */
  readonly shell: AnyShell | undefined;
  readonly install: boolean;
  readonly local: boolean;
}

export function printOrInstall(program: Command, readRequest: () => Request): never {
  finish(program, () => {
    const { env } = process;
    const { shell = findShell(env), install, local } = readRequest();
    const spec = describe(program);
    const settings = scriptSettings(program);
    checkName(spec.name);
    return install
      ? installScript(spec, { shell, env, settings, isLocal: local, aliasesAreBins: true })
      : completionScript(spec, { ...settings, shell });
  });
}

/** It returns only if the answer must be waited for, and `canWait` is set. */
export function answerTab(
  program: Command,
  words: readonly string[],
  canWait: boolean,
): Promise<never> {
  let answer: string | Promise<string>;
  try {
    const spec = describe(program);
    answer = answerLoader(spec, words, scriptSettings(program)) ?? answerRequest(spec, words);
    if (typeof answer !== 'string' && !canWait) {
      throw new TypeError(
        'a function in "values" returned a promise; call parseAsync() in place of parse()',
      );
    }
  } catch (error) {
    finish(program, () => {
      throw error;
    });
  }
  if (typeof answer === 'string') finish(program, () => answer);
  return answer.then((text) => finish(program, () => text));
}
