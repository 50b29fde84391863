/**
 * Completion and manuals for a commander program.
 *
 * @module cmdstack/commander
 */

export { fileCandidates } from '@cmdstack/completion/internal';
export { addCompletion } from './add-completion.js';
export { default } from './default-export.js';
export { describe } from './describe.js';
export type { CommanderProgram, CompletionSettings, ValueSource } from './settings.js';
