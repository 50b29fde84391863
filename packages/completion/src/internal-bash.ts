// The bash script alone, which every dashdash and cmdln program loads. It may change in any release.

import { bashScript } from './scripts/bash-script.js';
import { type CommonSettings, dataFor, wholeScript } from './scripts/settings.js';
import type { CommandSpec } from './spec/spec.js';

export { bashSpec } from './compat/bash-spec.js';

export function bashCompletion(spec: CommandSpec, settings: CommonSettings = {}): string {
  return wholeScript(bashScript(dataFor(spec, settings), settings.specExtra ?? ''));
}
