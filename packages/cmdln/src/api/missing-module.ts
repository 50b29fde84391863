// Tells a module that is not installed from one that is broken. Node gives the same code when the module
// is missing and when something that it imports is, so only the message says which it was.

/** The folder of the installed package that holds a file, if one does. */
function packageOf(file: string): string | undefined {
  return /.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
}

/**
 * The name of the module that a `load` function asked for and did not find. `source` is that function's
 * text, and `stack` that of the code which defined it. For any other error it gives `undefined`.
 */
export function missingModule(error: unknown, source: string, stack = ''): string | undefined {
  const { code, message } = Object(error) as NodeJS.ErrnoException;
  if (code !== 'ERR_MODULE_NOT_FOUND' && code !== 'MODULE_NOT_FOUND') return undefined;
  const [, name, importer] =
    /["'](.+?)["'](?:(?: imported from | from |\nRequire stack:\n- )["']?(.+?)["']?$)?/m.exec(
      message,
    ) ?? [];
  if (name === undefined) return undefined;
  const isWritten = source.split(/["'`]/).some((text) => `${text}/`.startsWith(`${name}/`));
  if (isWritten) return name;

  // A name that is computed, or relative, is known by the file that asked for it.
  if (importer === undefined) return undefined;
  const { href } = process.getBuiltinModule('node:url').pathToFileURL(importer);
  const isCaller = stack.includes(`${importer}:`) || stack.includes(`${href}:`);
  const isInOtherPackage = packageOf(name) !== undefined && packageOf(name) !== packageOf(importer);
  return isCaller && !isInOtherPackage ? name : undefined;
}
