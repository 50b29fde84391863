import { answerCallback } from './callback.js';
import { bashSpec } from './compat/bash-spec.js';
import { complete } from './complete.js';
import { fileCandidates } from './locate/value-candidates.js';
import { completionScript } from './scripts/completion-script.js';

/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { answerCallback, bashSpec, complete, completionScript, fileCandidates };
