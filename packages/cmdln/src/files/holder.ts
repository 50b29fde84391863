// Names the process that holds a lock, and tells whether it still exists.

export interface Holder {
  readonly pid: number;
  /** When it started, in Linux's ticks since the boot. It is 0 where the system does not say. */
  readonly start: number;
  /** Stands for the host, the boot and the namespaces, outside of which the two above mean nothing. */
  readonly place: string;
}

function orEmpty(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}

function linuxStatus(which: number | 'self') {
  const { readFileSync } = process.getBuiltinModule('node:fs');
  const text = orEmpty(() => readFileSync(`/proc/${which}/stat`, 'latin1'));
  if (text === '') return undefined;
  // The second field is the program's name, which may hold spaces and parentheses.
  const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
  return { pid: Number.parseInt(text, 10), isZombie: fields[0] === 'Z', start: Number(fields[19]) };
}

/** FNV-1a. Node's crypto module takes longer to load than a whole update. */
function digest(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(text))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
}

export function thisProcess(): Holder {
  const { readFileSync, readlinkSync } = process.getBuiltinModule('node:fs');
  const place = [
    process.getBuiltinModule('node:os').hostname(),
    orEmpty(() => readFileSync('/proc/sys/kernel/random/boot_id', 'latin1')),
    orEmpty(() => readlinkSync('/proc/self/ns/pid')),
    orEmpty(() => readlinkSync('/proc/self/ns/time')),
  ];
  const status = linuxStatus('self');
  // A sandbox may show the /proc of another namespace.
  const start = status?.pid === process.pid ? status.start : 0;
  return { pid: process.pid, start, place: digest(place.join()) };
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Gives `undefined` if that cannot be told: the holder is elsewhere, or its pid may have been reused. */
export function isAlive(holder: Holder, self: Holder): boolean | undefined {
  if (holder.place !== self.place) return undefined;
  if (!exists(holder.pid)) return false;
  const status = holder.start > 0 && self.start > 0 ? linuxStatus(holder.pid) : undefined;
  return status && status.start === holder.start && !status.isZombie;
}

/** `ps` counts whole seconds. */
const PS_PRECISION = 2000;

/**
 * Whether the process that has the holder's pid had it at `time` already. This asks `ps`, and so is
 * slow. It is for macOS and the BSDs, which have no /proc.
 */
export function hasRunSince(holder: Holder, self: Holder, time: number): boolean {
  if (holder.place !== self.place || process.platform === 'win32') return false;
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const words = ['-o', 'stat=', '-o', 'etime=', '-p', String(holder.pid)];
  const { stdout } = spawnSync('/bin/ps', words, { encoding: 'utf8', timeout: 5000 });
  const match = /^\s*[^Z\s]\S*\s+(?:(?:(\d+)-)?(\d+):)?(\d+):(\d+)/.exec(stdout ?? '');
  if (!match) return false;
  const [, days = 0, hours = 0, minutes, seconds] = match;
  const age = ((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds);
  return Date.now() - age * 1000 < time + PS_PRECISION;
}
