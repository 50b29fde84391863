import { parseCommandLine } from '@cmdstack/options/script';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const { opts, args } = parseCommandLine({
  options: {
    '--any <json>': { type: 'json', deprecatedAliases: ['--all'], forAgents: false },
    '--each <json>': { type: 'json', multiple: true, default: [{ a: 1 }] },
    '--rules <json>': { type: 'json', schema: z.object({ a: z.number() }), default: { a: 1 } },
  },
  args: { '<doc>': { type: 'json', schema: z.array(z.string()) } },
});

expectTypeOf(opts).toEqualTypeOf<{ any?: unknown; each: unknown[]; rules: { a: number } }>();
expectTypeOf(args).toEqualTypeOf<{ doc: string[] }>();

// @ts-expect-error: It needs a placeholder.
parseCommandLine({ options: { '--rules': { type: 'json' } } });
// @ts-expect-error: An arg has no name to change.
parseCommandLine({ args: { '<doc>': { deprecatedAliases: ['--old'] } } });
