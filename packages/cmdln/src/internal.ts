// What cmdstack's own packages share. It may change in any release.

export {
  brand,
  displayWidth,
  flagValue,
  quoted,
  suggest,
  visible,
} from '@cmdstack/options/internal';
export { argvFor, runWords } from './api/start.js';
export { describeLoaded, describeUnloaded } from './completion/describe.js';
export { findSecrets, hasSecrets } from './completion/follow-words.js';
export { writeAtomically } from './files/write-atomically.js';
export { fullStack, messageAndCauses } from './help/failure.js';
export { shellPage } from './help/pages.js';
export { skillName } from './help/skill-name.js';
export { scopeAlone, toolOf } from './model/commands.js';
export {
  CmdlnError,
  failingStatus,
  isUsageError,
  UsageError,
  withOwnStatus,
} from './model/errors.js';
export { BROKEN_PIPE_STATUS, GRACE_PERIOD, interruption, runOf } from './model/run.js';
export type { AnyTool, DataReceiver, Host, SessionStore } from './model/run-settings.js';
export { inRedirection } from './process/destination.js';
export { catchUncaught, prepareIdleWatch } from './process/early-exit.js';
export { decodeFile, type Encoding, markOf, mayBecomeMark } from './process/encoding.js';
export { endBySignal, exitWhenFlushed, hasOwnListener } from './process/exit.js';
export { withOwnExitCode } from './process/exit-code.js';
export {
  guardStream,
  holdRedirections,
  markOutputs,
  redirectOutput,
  replaceStdin,
} from './process/redirect.js';
export { replaceMethod } from './process/replace-method.js';
export {
  catchSignals,
  deliverSignals,
  listenFor,
  onAbort,
  type SignalName,
  signalStatus,
} from './process/signals.js';
export { drained, isTerminal, setBlocking, watchOutput, whenWritten } from './process/streams.js';
export { childStatus, systemReason, userFolders } from './process/system.js';
export { outputFailure } from './run/outcome.js';
export { Session } from './run/session.js';
export { neverFinished } from './run/wait.js';
export { childTurn, inTurn } from './terminal/turns.js';

// Only the MCP server and the kit need these, so a shell does not load them.
export const loadDefaultsInUse = () => import('./completion/defaults-in-use.js');
export const loadPublishable = () => import('./help/publishable.js');
