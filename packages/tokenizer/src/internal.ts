import { tokenizeFrom } from './split.js';

/**
 * What cmdstack's own packages share. It may change in any release.
 *
 * @hidden
 */
export const internal = { tokenizeFrom };
