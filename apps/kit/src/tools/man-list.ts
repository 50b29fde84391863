import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { CliError } from '@cmdstack/cmdln/tool';

function read(file: string): { text: string; manifest: Record<string, unknown> } {
  try {
    const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(
      readFileSync(file),
    );
    const manifest = JSON.parse(text.replace(/^\ufeff/, ''));
    if (manifest?.constructor !== Object) throw new Error('it does not hold an object');
    return { text, manifest };
  } catch (cause) {
    throw new CliError(`cannot load "${file}"`, { code: 'Load', exitStatus: 2, cause });
  }
}

/** Sets `man` in a package.json. As npm does, it keeps the file's indentation and line endings. */
export function listManPages(file: string, pages: readonly string[]): void {
  const { text, manifest } = read(file);
  const man = pages.map((page) => relative(dirname(file), page).replaceAll(sep, '/'));
  if (isDeepStrictEqual(manifest.man, man)) return;
  const json = `${JSON.stringify({ ...manifest, man }, null, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`;
  writeFileSync(file, text.includes('\r\n') ? json.replaceAll('\n', '\r\n') : json);
}
