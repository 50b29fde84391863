// What cmdstack's own packages share. It may change in any release.

export { findShell } from './install/find-shell.js';
export { InstallError } from './install/install-error.js';
export { installScript } from './install/install-script.js';
export { completionScript, SHELLS } from './scripts/completion-script.js';
