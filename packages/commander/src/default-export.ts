import { fileCandidates } from '@cmdstack/completion/internal';
import { addCompletion } from './add-completion.js';
import { describe } from './describe.js';

/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { addCompletion, describe, fileCandidates };
