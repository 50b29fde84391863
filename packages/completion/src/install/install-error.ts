/** A reason why a script cannot be installed, which the user can mend. */
export class InstallError extends Error {
  constructor(
    readonly code: 'UnknownShell' | 'NoHome' | 'BadName' | 'EEXIST',
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}
