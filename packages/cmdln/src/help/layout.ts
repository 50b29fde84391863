import { type Layout, layoutFor, painterFor } from '@cmdstack/options/internal-help';
import type { Scope } from '../model/records.js';
import type { HelpOpts } from '../model/settings.js';

export function layoutOf({ run, tool }: Scope, own?: HelpOpts, stream = run.stdout): Layout {
  return layoutFor({ ...tool.definition.helpOpts, ...own }, stream, painterFor(run.env, stream));
}
