// A handler, its children and its libraries can all reach descriptors 0 and 1, and Node cannot move a
// descriptor. So the program is started again, with the host's pipes as 3 and 4.
import type { Readable, Writable } from 'node:stream';
import type { Context } from '@cmdstack/cmdln/tool';

export interface Pipes {
  readonly input: Readable;
  readonly output: Writable;
}

type Io = Pick<Context, 'stdin' | 'stdout' | 'signal'>;

/** Tells the second run what it is. It holds the first one's process id, as others may inherit it. */
const MARK = 'CMDSTACK_MCP_PARENT';

/** They are not told apart by `fstat`: after that of a socket, Node 20 stops following links in imports. */
function inherited(): Pipes {
  const fs = process.getBuiltinModule('node:fs');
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

/** Resolves to the status of the program's second run, or to `undefined` if that cannot be started. */
function runAgain(signal: AbortSignal): Promise<number | undefined> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const { signals } = process.getBuiltinModule('node:os').constants;
  // A single executable has its own path in place of a script's.
  const words = process.argv.slice(process.argv[1] === process.execPath ? 2 : 1);
  return new Promise<number>((resolve, reject) => {
    const child = spawn(process.execPath, [...process.execArgv, ...words], {
      stdio: ['ignore', 2, 2, 0, 1],
      env: { ...process.env, [MARK]: String(process.pid) },
    });
    signal.addEventListener('abort', () => child.kill());
    child
      .on('error', reject)
      .on('exit', (status, name) => resolve(status ?? 128 + signals[name ?? 'SIGKILL']));
  }).catch(() => undefined);
}

/** Gives what opens the protocol's streams; or an exit status, if another process has done the serving. */
export async function findPipes({ stdin, stdout, signal }: Io): Promise<(() => Pipes) | number> {
  const isSecond = process.env[MARK] === String(process.ppid);
  delete process.env[MARK];
  if (isSecond) return inherited;
  const isHosted = stdout === process.stdout && Reflect.get(stdin, 'fd') === 0 && !stdin.isTTY;
  const isNode = !process.versions.bun && !process.versions.deno;
  const status = isHosted && isNode ? await runAgain(signal) : undefined;
  return status ?? (() => ({ input: stdin, output: stdout }));
}
