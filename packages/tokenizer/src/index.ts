/**
 * Splits a line into words, and quotes words.
 *
 * @module cmdstack/tokenizer
 */

export { default } from './default-export.js';
export type { Dialect } from './dialects.js';
export { internal } from './internal.js';
export type { QuoteSettings } from './quote.js';
export { join, quote } from './quote.js';
export type { Unclosed } from './scan.js';
export type { SplitSettings, Token, Tokenized } from './split.js';
export { split, tokenize } from './split.js';
export { TokenizeError } from './tokenize-error.js';
