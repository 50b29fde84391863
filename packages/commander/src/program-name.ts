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
 * A name among `aliases` comes last, so that the program has one name however it is run.
 */
export function binNameOf(
  script: string | undefined,
  aliases: readonly string[] = [],
): string | undefined {
  const { existsSync, realpathSync } = process.getBuiltinModule('node:fs');
  const { basename, dirname, resolve } = process.getBuiltinModule('node:path');
  if (!script || !existsSync(script)) return undefined;
  const real = realpathSync(script);
  for (let folder = dirname(real); ; folder = dirname(folder)) {
    const own = binsIn(folder)?.filter(([, file]) => resolve(folder, String(file)) === real);
    const names = own?.map(([name]) => name);
    const main = names?.filter((name) => !aliases.includes(name));
    if (main) return main.includes(basename(script)) ? basename(script) : (main[0] ?? names?.[0]);
    if (folder === dirname(folder)) return undefined;
  }
}
