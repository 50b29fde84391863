// What the operating system reports, in the terms that a shell would use.

/** The system's own words for an error, such as "permission denied"; or else its message. */
export function systemReason({ errno = 0, message }: NodeJS.ErrnoException): string {
  return process.getBuiltinModule('node:util').getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** The status of a child that has ended, such as 143 after SIGTERM. */
export function childStatus(code: number | null, signal: NodeJS.Signals | null): number {
  return code ?? 128 + process.getBuiltinModule('node:os').constants.signals[signal ?? 'SIGKILL'];
}
