type Env = Readonly<Record<string, string | undefined>>;

/** A run with an environment of its own, as in a test, has only the home that it names. */
export function homeOf(env: Env): string | undefined {
  const named = process.platform === 'win32' ? env.USERPROFILE : env.HOME;
  return named || (env === process.env ? process.getBuiltinModule('node:os').homedir() : undefined);
}

/** Replaces a leading `~` that stands for the home folder. */
export function expandHome(path: string, env: Env): string {
  const start = process.platform === 'win32' ? /^~(?:[/\\]|$)/ : /^~(?:\/|$)/;
  const home = start.test(path) && homeOf(env);
  return home ? process.getBuiltinModule('node:path').join(home, path.slice(1)) : path;
}
