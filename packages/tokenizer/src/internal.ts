import { tokenizeFrom } from './split.js';

/** What cmdstack's own packages share. It may change in any release. */
export const internal = { tokenizeFrom };
