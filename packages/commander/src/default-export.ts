import { addCompletion } from './add-completion.js';
import { describe } from './describe.js';

/** The named exports again, for `import x from`. */
export default { addCompletion, describe };
