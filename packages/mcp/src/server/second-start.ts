// A handler, its children and its libraries can all reach descriptors 0 and 1, and Node cannot move a
// descriptor. So the program is started a second time, with the host's pipes as descriptors 3 and 4.
// On descriptor 5 the second process says that it is ready, and learns that the first has died.

import type { Readable, Writable } from 'node:stream';
import { childStatus, runOf } from '@cmdstack/cmdln/internal';
import type { Context } from '@cmdstack/cmdln/tool';

export interface Pipes {
  readonly input: Readable;
  readonly output: Writable;
}

/** How the process was started. */
export interface Launch {
  readonly cwd: string | undefined;
  readonly argv: readonly string[];
  readonly execArgv: readonly string[];
  readonly env: NodeJS.ProcessEnv;
}

type Io = Pick<Context, 'root' | 'stdin' | 'stdout' | 'stderr' | 'signal'>;

/** Tells the second process what it is. It starts with the first one's id, as other children may inherit it. */
const MARK = 'CMDSTACK_MCP_PARENT';
const PARENT_FD = 5;

/** How much longer than the first process the second may take to get this far. It may wait for the first one's lock. */
const READY_MARGIN_MS = 3000;

const fs = process.getBuiltinModule('node:fs');

/** The two processes differ in this if the program changed its folder or its arguments before we were loaded. */
function fingerprint(): string {
  const { createHash } = process.getBuiltinModule('node:crypto');
  const folder = fs.statSync('.', { throwIfNoEntry: false })?.ino;
  return createHash('sha256')
    .update(JSON.stringify([folder, argumentsOf(process.argv)]))
    .digest('hex');
}

/** A single executable has the name that it was called by in place of a script's. */
function isSingleExecutable(): boolean {
  const sea = process.getBuiltinModule('node:sea') as { isSea(): boolean } | undefined;
  return sea?.isSea() === true || process.argv[1] === process.execPath;
}

function argumentsOf(argv: readonly string[]): string[] {
  return argv.slice(isSingleExecutable() ? 2 : 1);
}

/** Linux keeps the environment that a process was started with, which no earlier import can have changed. */
function initialEnv({ env }: Launch): NodeJS.ProcessEnv {
  try {
    const pairs = fs.readFileSync('/proc/self/environ', 'utf8').matchAll(/([^=\0]+)=([^\0]*)/g);
    return Object.fromEntries([...pairs].map(([, name, value]) => [name, value]));
  } catch {
    return env;
  }
}

/** These describe the first process's IPC channel, whose descriptor is the host's pipe in the second. */
const NO_CHANNEL = {
  NODE_CHANNEL_FD: undefined,
  NODE_CHANNEL_SERIALIZATION_MODE: undefined,
  NODE_UNIQUE_ID: undefined,
};

/** Electron's `execPath` may not run as Node, and a debugger is attached to this process. */
function canStartAgain(): boolean {
  const { bun, deno, electron } = process.versions;
  if (bun ?? deno ?? electron) return false;
  return !process.features.inspector || !process.getBuiltinModule('node:inspector').url();
}

/**
 * This avoids `fstat`. After an `fstat` of a socket, Node 20 stops following symbolic links in
 * imports.
 */
function inheritedPipes(): Pipes {
  const { Socket } = process.getBuiltinModule('node:net');
  const asPipe = (fd: number, readable: boolean) => {
    try {
      return new Socket({ fd, readable, writable: !readable });
    } catch {
      return undefined;
    }
  };
  return {
    input: asPipe(3, true) ?? fs.createReadStream('', { fd: 3 }),
    output: asPipe(4, false) ?? fs.createWriteStream('', { fd: 4 }),
  };
}

/** A host that kills the first process means to kill this one. A thread watches, as a handler may block ours. */
function dieWithParent(): void {
  const watch = `new (process.getBuiltinModule('node:net').Socket)({ fd: ${PARENT_FD}, writable: false })
    .on('error', () => {}).on('close', () => process.kill(process.pid, 'SIGKILL')).resume()`;
  const watchHere = () => process.getBuiltinModule('node:vm').runInThisContext(watch).unref();
  try {
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    new Worker(watch, { eval: true, execArgv: [], env: {} }).on('error', watchHere).unref();
  } catch {
    // `node --permission` allows no threads.
    watchHere();
  }
}

/** Under `node --permission` the descriptors may be out of reach, so this process is ready only once it has them. */
function takeOver(): Pipes | undefined {
  try {
    dieWithParent();
    const pipes = inheritedPipes();
    fs.writeSync(PARENT_FD, 'ready');
    return pipes;
  } catch {
    return undefined;
  }
}

/** Resolves to the status of the second process, or to `undefined` if that never became ready. */
async function startAgain(
  launch: Launch,
  { root, stderr, signal }: Io,
): Promise<number | undefined> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const flags = isSingleExecutable() ? [] : launch.execArgv;
  const child = spawn(process.execPath, [...flags, ...argumentsOf(launch.argv)], {
    cwd: launch.cwd,
    env: { ...initialEnv(launch), ...NO_CHANNEL, [MARK]: `${process.pid} ${fingerprint()}` },
    stdio: ['ignore', 2, 2, 0, 1, 'pipe'],
  });
  const stop = () => child.kill();
  signal.addEventListener('abort', stop);
  const timer = setTimeout(() => child.kill('SIGKILL'), 2000 * process.uptime() + READY_MARGIN_MS);
  let isReady = false;
  const channel = child.stdio?.at(PARENT_FD) as Readable | undefined;
  channel
    ?.on('error', () => {})
    .on('data', () => {
      isReady = true;
      clearTimeout(timer);
    });
  await new Promise((resolve) =>
    child.on('error', resolve).on('exit', () => setImmediate(resolve)),
  );
  clearTimeout(timer);
  channel?.destroy();
  signal.removeEventListener('abort', stop);
  const run = runOf(signal);
  if (run) run.isDelegated = isReady;
  if (isReady || signal.aborted) return childStatus(child.exitCode, child.signalCode);
  stderr.write(
    `${root.name}: warning: the program cannot be started a second time, so this process serves; set secondStart: false to skip the attempt\n`,
  );
  return undefined;
}

/**
 * Gives a function that opens the protocol's streams, or an exit status if this process is not to serve.
 * Without `launch`, there is no second start.
 */
export async function findPipes(
  io: Io,
  launch: Launch | undefined,
): Promise<(() => Pipes) | number> {
  const { stdin, stdout } = io;
  const [parent, expected] = process.env[MARK]?.split(' ') ?? [];
  delete process.env[MARK];
  if (parent === String(process.ppid)) {
    const pipes = expected === fingerprint() ? takeOver() : undefined;
    // The first process then serves.
    if (!pipes) process.exit(1);
    return () => pipes;
  }
  const isHosted = stdout === process.stdout && Reflect.get(stdin, 'fd') === 0 && !stdin.isTTY;
  // `spawn` throws under `--permission`, unless child processes are allowed.
  const status =
    launch && isHosted && canStartAgain()
      ? await startAgain(launch, io).catch(() => undefined)
      : undefined;
  return status ?? (() => ({ input: stdin, output: stdout }));
}
