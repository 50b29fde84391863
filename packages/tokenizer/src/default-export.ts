import { internal } from './internal.js';
import { join, quote } from './quote.js';
import { split, tokenize } from './split.js';
import { TokenizeError } from './tokenize-error.js';

/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { internal, join, quote, split, tokenize, TokenizeError };
