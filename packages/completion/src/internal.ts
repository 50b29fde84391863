// What cmdstack's own packages share. It may change in any release.

export { answerRequest } from './callback.js';
export { findShell } from './install/find-shell.js';
export { InstallError } from './install/install-error.js';
export { installScript } from './install/install-script.js';
export { completionScript, SHELLS } from './scripts/completion-script.js';
