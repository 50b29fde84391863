/**
 * Candidates and scripts for Tab.
 *
 * @module cmdstack/completion
 */

export { answerCallback } from './callback.js';
export type { BashSpecSettings } from './compat/bash-spec.js';
export { bashSpec } from './compat/bash-spec.js';
export type { CompleteSettings, Completion } from './complete.js';
export { complete } from './complete.js';
export { default } from './default-export.js';
export { fileCandidates } from './locate/value-candidates.js';
export type {
  AnyShell,
  ScriptSettings,
  ShellName,
  WriterSettings,
} from './scripts/completion-script.js';
export { completionScript } from './scripts/completion-script.js';
export type {
  ArgSpec,
  Candidate,
  CandidateList,
  CommandSpec,
  CompleteFunction,
  ConfigSpec,
  Example,
  OptionSpec,
  ValueSpec,
  ValueType,
} from './spec/spec.js';
