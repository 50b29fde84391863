// commander is the judge: it must accept each candidate, and read it as the thing that we took it for.
import { describe as describeProgram } from '@cmdstack/commander';
import { complete } from '@cmdstack/completion';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build, definitions } from './programs.js';

/** The line may stop before an option's value, and help ends a parse early. */
const ACCEPTED = [undefined, 'commander.optionMissingArgument', 'commander.helpDisplayed'];

function judge(commander, definition, words) {
  const events = [];
  try {
    build(commander, definition, events).parse(words, { from: 'user' });
    return { events };
  } catch ({ code }) {
    return { events, code };
  }
}

const ownerOf = ({ description }) => description.split(':')[0];

/** Whether a candidate is an option whose value is optional or variadic. */
function takesMore({ options = [], commands = [] }, candidate) {
  const option = options.find(({ help }) => help === candidate.description);
  return option
    ? option.optionalValue || option.list
    : commands.some((each) => takesMore(each, candidate));
}

test.each(['commander-10', 'commander', 'commander-15'])(
  '%s agrees with each candidate',
  async (name) => {
    const commander = await import(name);
    let checked = 0;
    const property = async (definition, picks) => {
      const spec = describeProgram(build(commander, definition));
      const words = [];
      let lastOwner = '';
      for (const pick of picks) {
        const offered = async (start) =>
          (await complete(spec, ['t', ...words, start].join(' '))).candidates;
        const candidates = [...(await offered('')), ...(await offered('-'))];
        const usable = [];
        for (const candidate of candidates) {
          const { value, description } = candidate;
          const { events, code } = judge(commander, definition, [...words, value]);
          const line = [...words, value].join(' ');
          expect(ACCEPTED, line).toContain(code);
          // The description of an option or a command is the event that it causes. A value has its own choices.
          if (!code && description)
            expect(
              events.filter((each) => each.startsWith(description)),
              line,
            ).not.toEqual([]);
          // A known limit: commander takes a parent's flag out first, so it does not end a subcommand's list of values.
          const isParents = value.startsWith('-') && ownerOf(candidate).length < lastOwner.length;
          if (code !== 'commander.helpDisplayed' && !isParents) usable.push(candidate);
          checked++;
        }
        if (usable.length === 0) return;
        const picked = usable[pick % usable.length];
        words.push(picked.value);
        if (picked.value.startsWith('-'))
          lastOwner = takesMore(spec, picked) ? ownerOf(picked) : '';
      }
    };
    await fc.assert(
      fc.asyncProperty(definitions, fc.array(fc.nat(), { minLength: 2, maxLength: 6 }), property),
      {
        numRuns: Number(process.env.RUNS ?? 150),
      },
    );
    expect(checked).toBeGreaterThan(1000);
  },
);
