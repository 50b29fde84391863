// On random tools, the bash script and complete() offer the same, and the parser accepts it.
import { Cmdln, command } from '@cmdstack/cmdln';
import * as keyed from '@cmdstack/cmdln/tool';
import { complete } from '@cmdstack/completion';
import { join, split } from '@cmdstack/tokenizer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bashOffers } from '../../test-support/bash-offers.js';

const pick = (...values) => fc.constantFrom(...values);
const rarely = pick(false, false, false, true);
const VALUES = ['red', 'dark red', 'db:1', 'a=b', "it's", 'é$'];

const VALUED = {
  value: { type: 'string' },
  preset: { type: 'string', preset: 'red' },
  list: { type: 'arrayOfString', delimiter: ',' },
};

const options = fc
  .uniqueArray(
    fc.record({
      names: pick(['all', 'a'], ['color', 'c'], ['dry-run'], ['x'], ['name', 'n']),
      kind: pick('flag', 'negatable', 'value', 'value', 'preset', 'list'),
      global: fc.boolean(),
      hidden: rarely,
    }),
    { selector: ({ names }) => names[0], maxLength: 4 },
  )
  .map((list) =>
    list.map(({ kind, ...spec }) =>
      kind in VALUED
        ? { ...spec, ...VALUED[kind], choices: VALUES }
        : { ...spec, type: 'bool', negatable: kind === 'negatable' && spec.names[0].length > 1 },
    ),
  );
const args = fc.array(fc.subarray(VALUES, { minLength: 1 }), { maxLength: 2 }).chain((lists) =>
  pick({}, {}, { variadic: true }, { variadic: true, afterDashes: true }).map((last) =>
    lists.map((choices, index) => ({
      name: `arg${index}`,
      choices,
      optional: true,
      ...(index === lists.length - 1 && last),
    })),
  ),
);

const leaf = fc
  .record({ options, args, hidden: rarely, interspersedOptions: rarely.map((is) => !is) })
  .map((settings) => (aliases) => command({ ...settings, ...aliases, run() {} }));

/** The forms that only a usage key has. */
const keyedLeaf = fc
  .array(pick('', ' [v]', '[=v]', ' <v...>', ' [v...]', ' <v> <w>'), { minLength: 3, maxLength: 3 })
  .map((forms) => (aliases) => {
    const keys = ['-a, --all', '-c, --color', '-n, --name'].map((flags, index) => [
      flags + forms[index],
      forms[index] ? { choices: VALUES } : {},
    ]);
    const options = { ...Object.fromEntries(keys), '-x': { conflicts: 'name' }, '--no-cache': '' };
    return keyed.command({
      options,
      args: { '[rest...]': { choices: VALUES } },
      ...aliases,
      run() {},
    });
  });

function group(depth) {
  const child = fc.oneof(leaf, keyedLeaf, ...(depth === 0 ? [] : [group(depth - 1)]));
  const commands = fc.dictionary(pick('list', 'list-all', 'get:one', 'set'), child, {
    minKeys: 1,
    maxKeys: 3,
  });
  return fc
    .tuple(options, commands, rarely, fc.option(args, { freq: 2 }), fc.boolean())
    .map(([own, makers, abbreviate, fallbackArgs, hasDefault]) => (aliases) => {
      const entries = Object.entries(makers).map(([name, make]) => [
        name,
        make({ aliases: [`${name}2`], hiddenAliases: [`old-${name}`] }),
      ]);
      const fallback = fallbackArgs
        ? { args: fallbackArgs, run() {} }
        : hasDefault && { defaultCommand: entries[0][0] };
      return new Cmdln({
        name: 'tool',
        options: own,
        abbreviate,
        commands: Object.fromEntries(entries),
        ...aliases,
        ...fallback,
      });
    });
}

const STARTS = [
  '',
  '-',
  '--',
  '--c',
  '--color=',
  '--color=red,',
  '--no',
  '-c',
  '-cd',
  '-ax',
  '-ac',
  '-anr',
  'l',
  'd',
];
const DETOURS = ['--', '-ac', '--color=red', 'old-set', 'se', '--all'];

async function errorFor(cli, words) {
  let text = '';
  await cli.run(words, {
    env: {},
    stdout: { write() {} },
    stderr: { write: (chunk) => (text += chunk) },
  });
  return text;
}

test('the bash script and complete() agree, and the parser accepts each candidate', async () => {
  let accepted = 0;
  const property = fc.asyncProperty(
    group(2),
    fc.array(fc.nat(), { minLength: 5, maxLength: 5 }),
    async (make, turns) => {
      const cli = make();
      const spec = await cli.describe();
      // A line may still lack a value or a command, but nothing in it may be wrong.
      const refusal = async (words) =>
        (await errorFor(cli, words)).replace(/^.*needs (?:a value|2 values)[\s\S]*/, '');
      const offers = new Map();
      const words = [];

      for (const turn of turns) {
        const onward = [];
        const isValue = /needs (?:a value|2 values)/.test(await errorFor(cli, words));
        // These starts would themselves be wrong: a list as a value, and -n after its rival.
        const isWrong = (start) =>
          (isValue && start.endsWith(',')) || (start === '-anr' && words.includes('-x'));
        for (const start of STARTS.filter((each) => !isWrong(each))) {
          const line = `${join(words)} ${start}`;
          const values = (await complete(spec, line)).candidates.map(({ value }) => value);
          offers.set(`tool ${line}`, values);
          for (const value of values) {
            expect([line, value, await refusal([...words, value])]).toEqual([line, value, '']);
          }
          accepted += values.length;
          if (start === '' || start === '-') {
            onward.push(...values.filter((value) => !/^-*h(?:elp)?$/.test(value)));
          }
        }
        for (const word of isValue ? [] : DETOURS) {
          // Half of a pair is not yet checked against its choices.
          const error = await errorFor(cli, [...words, word]);
          if (turn % 3 === 0 && /^$|needs a value/.test(error)) onward.push(word);
        }
        if (onward.length > 0) words.push(onward[turn % onward.length]);
      }

      const replies = bashOffers(await cli.completion('bash'), [...offers.keys()]);
      expect(
        new Map(
          [...offers.keys()].map((line, index) => [
            line,
            replies[index].flatMap((reply) => split(reply)),
          ]),
        ),
      ).toEqual(offers);
    },
  );
  await fc.assert(property, { numRuns: 80, endOnFailure: true });
  expect(accepted).toBeGreaterThan(2500);
});
