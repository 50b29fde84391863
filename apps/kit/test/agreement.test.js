// Holds `diff` to the parser, on generated tools and lines.
import { runCli } from '@cmdstack/cmdln/testing';
import { command, tool } from '@cmdstack/cmdln/tool';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changes, dump } from './changes.js';

const pick = (...values) => fc.constantFrom(...values);

const value = fc
  .record(
    {
      type: pick('integer', 'number', 'positiveInteger'),
      min: pick(1, 2),
      max: pick(2, 3),
      default: pick(2),
      choices: pick([1, 2], [1, 2, 3]),
    },
    { requiredKeys: [] },
  )
  .map((fields) => (fields.type ? fields : {}));

const optionAt = (names) =>
  fc
    .tuple(
      pick(...names),
      pick('', '', ' <v>', ' [v]', '[=v]', ' <v...>', ' <v> <w>'),
      value,
      pick(
        {},
        {},
        {},
        { required: true },
        { multiple: true },
        { conflicts: 'z' },
        { requires: 'z' },
        { implies: { z: true } },
      ),
    )
    .map(([flags, words, fields, more]) => ({
      [flags + words]: { ...(words && fields), ...more },
    }));

/** The parts of a tool. The new version has one or two of them drawn again. */
const PARTS = {
  a: fc.option(optionAt(['-a, --all', '--all']), { nil: {} }),
  b: fc.oneof(
    optionAt(['-b', '-1, -b']),
    pick({}, { '--[no-]c-d': '' }, { '--no-c-d': '' }, { '--c-d': '', '--no-c-d': '' }),
  ),
  top: pick({}, { '-g': {} }, { '-g': { global: true } }, { '-g <v>': { global: true } }),
  args: fc
    .tuple(pick('', '<x>', '[x]', '[x...]', '<x...>'), value, pick({}, {}, { '-- [y...]': '' }))
    .map(([key, { default: _, ...fields }, more]) => ({ ...(key && { [key]: fields }), ...more })),
  own: pick(
    {},
    {},
    { aliases: ['run'] },
    { interspersedOptions: false },
    { allowUnknownOptions: true },
    { anyOf: [['z']] },
  ),
  others: pick([], ['get'], ['1']),
  tool: pick({}, {}, { abbreviate: true }, { defaultCommand: 'go' }),
};

function build({ a, b, top, args, own, others, tool: settings }) {
  const go = command({ options: { ...a, ...b, '-z': '' }, args, ...own, run: dump });
  const more = others.map((name) => [name, command({ run: () => console.log('{}') })]);
  return tool({
    name: 't',
    options: top,
    commands: { go, ...Object.fromEntries(more) },
    ...settings,
  });
}

test('if nothing is breaking, a line that the old tool accepts gives the same values in the new', async () => {
  const words = pick(
    '1',
    '1',
    '2',
    '3',
    '1.5',
    '-1',
    'x',
    '--',
    '-a',
    '--all',
    '--all=2',
    '-b',
    '-b',
    '-z',
    '-g',
    '--c-d',
    '--no-c-d',
  );
  const line = fc
    .tuple(
      pick(['go'], ['go'], ['go'], ['g'], ['run'], ['-g', 'go'], []),
      fc.array(words, { maxLength: 4 }),
    )
    .map((parts) => parts.flat());
  const redrawn = fc.subarray(Object.keys(PARTS), { minLength: 1, maxLength: 2 });
  let compared = 0;
  const property = fc.asyncProperty(
    fc.record(PARTS),
    fc.record(PARTS),
    redrawn,
    fc.array(line, { minLength: 25, maxLength: 25 }),
    async (parts, others, names, lines) => {
      const [old, now] = [
        parts,
        { ...parts, ...Object.fromEntries(names.map((name) => [name, others[name]])) },
      ].map(build);
      if ((await changes(old, now)).some(({ kind }) => kind === 'breaking')) return;
      for (const each of lines) {
        const before = await runCli(old, each);
        if (before.status !== 0) continue;
        const after = await runCli(now, each);
        expect([each, after.stderr]).toEqual([each, '']);
        expect([each, JSON.parse(after.stdout)]).toMatchObject([each, JSON.parse(before.stdout)]);
        compared++;
      }
    },
  );
  await fc.assert(property, { numRuns: 1000, endOnFailure: true });
  expect(compared).toBeGreaterThan(500);
});
