// Reads a source file's imports, for the check of the layers.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

/** Each import, of a value or a type, as `{ specifier }`, and with the `file` that a relative one names. */
export function importsOf(file) {
  return ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.map(({ fileName: specifier }) => ({
      specifier,
      file: specifier.startsWith('.')
        ? resolve(dirname(file), specifier.replace(/\.js$/, '.ts'))
        : undefined,
    }));
}
