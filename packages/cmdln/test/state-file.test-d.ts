import { stateFile } from '@cmdstack/cmdln/config';
import { command } from '@cmdstack/cmdln/tool';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const plain = stateFile({ name: 't', file: 'a.json', default: { token: '', isOn: false } });
const schema = z.object({ token: z.string().optional(), tags: z.array(z.string()) });
const checked = stateFile({ name: 't', file: 'b.json', schema, default: { tags: [] } });

// @ts-expect-error The default must fit the schema.
stateFile({ name: 't', file: 'c.json', schema, default: { tags: 1 } });

command({
  deps: { plain, checked },
  async run({ deps }) {
    expectTypeOf(await deps.plain.read()).toEqualTypeOf<{ token: string; isOn: boolean }>();
    expectTypeOf(await deps.checked.read()).toEqualTypeOf<z.output<typeof schema>>();
    await deps.plain.update(async (old) => ({ ...old, isOn: true }));
    // @ts-expect-error A change must give the new value.
    await deps.plain.update(() => {});
  },
});
