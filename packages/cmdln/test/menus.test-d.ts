import { menus } from '@cmdstack/cmdln/prompts';
import { tool } from '@cmdstack/cmdln/tool';
import { expectTypeOf } from 'vitest';

tool({
  prompts: menus(),
  async run({ ask }) {
    expectTypeOf(await ask('Region', { choices: ['eu', 'us'] })).toEqualTypeOf<'eu' | 'us'>();
    expectTypeOf(await ask('Port', { choices: [80, 443] })).toEqualTypeOf<80 | 443>();
    expectTypeOf(await ask('Token', { secret: true })).toEqualTypeOf<string>();
  },
});

// @ts-expect-error: it must be called.
tool({ prompts: menus, run() {} });
