import { type Layout, layoutFor, painterFor } from '@cmdstack/options/internal-help';
import type { Scope } from '../model/records.js';
import type { HelpOpts } from '../model/settings.js';
import { chosenColour } from '../output/colour-choice.js';

export function layoutOf(scope: Scope, own?: HelpOpts, stream = scope.run.stdout): Layout {
  const paint = painterFor(scope.run.env, stream, chosenColour(scope));
  return layoutFor({ ...scope.tool.definition.helpOpts, ...own }, stream, paint);
}
