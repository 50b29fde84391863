// What cmdstack's own packages share. It may change in any release.
import './parts/texts.js';

export { brand, displayWidth, quoted, suggest, visible } from '@cmdstack/options/internal';
export { interruption } from './core/run.js';
export type { DataTaker, Host, SessionStore } from './core/run-settings.js';
export { scopeAlone } from './core/scope.js';
export type { AnyTool } from './core/tool-face.js';
export { toolOf } from './core/tool-record.js';
export { GRACE_PERIOD, neverFinished } from './core/wait.js';
export { describeLoaded, describeUnloaded } from './describe/describe.js';
export { hasSecrets, secrecyOf } from './describe/secrecy.js';
export { CmdlnError, UsageError } from './errors/error-classes.js';
export { failingStatus } from './errors/exit-status.js';
export { shellPage } from './help/pages.js';
export { inDiversion } from './process/diversion.js';
export { divert, holdDiversions, markOutputs, replaceStdin } from './process/divert.js';
export { endBySignal, exitWhenFlushed, hasOwnListener } from './process/exit.js';
export { guardStream } from './process/guard-stream.js';
export { prepareIdleWatch } from './process/idle.js';
export { drained, isTerminal, watchOutput } from './process/output.js';
export { replaceMethod } from './process/replace-method.js';
export {
  catchSignals,
  deliverSignals,
  listenFor,
  SIGNAL_STATUSES,
  type SignalName,
} from './process/signals.js';
export { catchStrays } from './process/strays.js';
export { childStatus, systemReason } from './process/system.js';
export { userFolders } from './process/user-folders.js';
export { endSession, startSession } from './resources/session.js';
export { outputFailure } from './run/run-to-end.js';
export { runWords } from './run/start-run.js';
