// What cmdstack's own packages share. It may change in any release.

export { answerCallback, answerRequest, earlierWords } from './callback.js';
export { DESCRIBING, type Describing } from './describing.js';
export { findShell, readCompletionOption } from './install/find-shell.js';
export { InstallError } from './install/install-error.js';
export { checkName, installScript } from './install/install-script.js';
export { fileCandidates } from './locate/value-candidates.js';
export { completionScript, SHELLS } from './scripts/completion-script.js';
export { answerLoader } from './scripts/loader-script.js';
