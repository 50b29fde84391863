export type Env = Readonly<Record<string, string | undefined>>;

const KINDS = {
  config: { variable: 'XDG_CONFIG_HOME', inHome: '.config', onWindows: 'APPDATA' },
  state: { variable: 'XDG_STATE_HOME', inHome: '.local/state', onWindows: 'LOCALAPPDATA' },
  data: { variable: 'XDG_DATA_HOME', inHome: '.local/share', onWindows: 'LOCALAPPDATA' },
};

export type FolderKind = keyof typeof KINDS;

/**
 * The folders that may hold a user's files of one kind. A new file goes in the first. The XDG rules
 * have a variable ignored unless it holds an absolute path. Only Windows has a second folder.
 */
export function userFolders(kind: FolderKind, env: Env, home: string | undefined): string[] {
  const { isAbsolute, join } = process.getBuiltinModule('node:path');
  const { variable, inHome, onWindows } = KINDS[kind];
  const named = (name: string) => [env[name] ?? ''].filter(isAbsolute);
  if (named(variable).length > 0) return named(variable);
  return [
    ...(process.platform === 'win32' ? named(onWindows) : []),
    ...(home ? [join(home, inHome)] : []),
  ];
}
