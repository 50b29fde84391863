import { addCompletion, describe } from '@cmdstack/commander';
import { Command as Typed } from '@commander-js/extra-typings';
import { Command } from 'commander';
import { Command as Oldest } from 'commander-10';
import { Command as Newest } from 'commander-15';

addCompletion(new Command(), {
  values: { '--site': async (word) => [word.trim()], plan: { extensions: ['.yaml'] } },
});
addCompletion(new Typed().option('--site <name>').argument('<plan>'));
describe(new Oldest());
describe(new Newest());
// @ts-expect-error It is not a program.
describe({});
