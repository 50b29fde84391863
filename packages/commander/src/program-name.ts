// The word that runs a program with no name of its own.

function binsIn(folder: string): [name: string, file: string][] | undefined {
  const { readFileSync } = process.getBuiltinModule('node:fs');
  try {
    const { name, bin } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    if (typeof bin === 'string') return [[name.replace(/^@.*\//, ''), bin]];
    return bin && Object.entries(bin);
  } catch {
    return undefined;
  }
}

/**
 * commander names such a program for its script. That is right where npm links the command to the script,
 * but pnpm and Windows start the script itself. So this looks the script up in its package's `bin`.
 */
export function binNameOf(script: string | undefined): string | undefined {
  const { existsSync, realpathSync } = process.getBuiltinModule('node:fs');
  const { basename, dirname, resolve } = process.getBuiltinModule('node:path');
  if (!script || !existsSync(script)) return undefined;
  const real = realpathSync(script);
  for (let folder = dirname(real); ; folder = dirname(folder)) {
    const own = binsIn(folder)?.filter(([, file]) => resolve(folder, String(file)) === real);
    const names = own?.map(([name]) => name);
    if (names) return names.includes(basename(script)) ? basename(script) : names[0];
    if (folder === dirname(folder)) return undefined;
  }
}
