import { type CommandSettings, type Context, command, lazy, tool } from '@cmdstack/cmdln/tool';
import { expectTypeOf } from 'vitest';

command({
  deprecatedAliases: ['send'],
  async run({ ask, stdout, stderr }) {
    expectTypeOf(await ask('Region', { choices: ['eu', 'us'] })).toEqualTypeOf<'eu' | 'us'>();
    expectTypeOf(await ask('Name')).toEqualTypeOf<string>();
    expectTypeOf(stdout.columns).toEqualTypeOf<number | undefined>();
    expectTypeOf(stderr.rows).toEqualTypeOf<number | undefined>();
  },
});

// A program's own stand-in for `ask` needs to know nothing of choices.
export const plain: Pick<Context, 'ask'> = { ask: async () => 'x' };
export const careful: Pick<Context, 'ask'> = {
  ask: async (question: string, settings?: { secret?: boolean | undefined }) =>
    settings?.secret ? '' : question,
};

tool({
  errorExitStatus: 2,
  closedPipeExitStatus: 141,
  commands: {
    plugin: lazy({ optional: true, deprecatedAliases: ['old'] }, async () => ({ default: {} })),
  },
});

// Where a program names the type of the settings, a table is still a list.
export function withKeys(settings: CommandSettings) {
  return { keys: settings.table?.map(String), command: command(settings) };
}
