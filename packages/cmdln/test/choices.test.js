// Questions for a value that has choices.
import { command } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { echo, run, toolOf } from './keyed-tools.js';

const choices = ['red', 'dark blue', '1'];
const asking = (key, fields) =>
  toolOf({
    go: echo({ options: { [key]: { required: true, prompt: 'Colour', choices, ...fields } } }),
  });

async function answered(cli, ...answers) {
  const { stdout, stderr } = await run(cli, 'go', { answers });
  const { opts, args } = JSON.parse(stdout);
  return { value: opts.c ?? args.c, stderr };
}

test('they are listed by number, once', async () => {
  expect(await answered(asking('-c <c>'), '4', '', '2')).toEqual({
    value: 'dark blue',
    stderr: `  1) red
  2) dark blue
  3) 1
Colour: \nthe answer is not one of red, dark blue, 1: "4"
Colour: \nan answer is required
Colour: \n`,
  });
});

test.each([
  ['-c <c>', ' red ', 'red'],
  ['-c <c>', '1', '1'],
  ['-c <c>', '3', '1'],
  ['-c <c...>', 'dark blue', ['dark blue']],
  ['-c <c...>', 'red 2', ['red', 'dark blue']],
  ['-c <c...>', 'dark blue, 1,red', ['dark blue', '1', 'red']],
  ['-c <a> <b>', 'red 1', ['red', '1']],
])('for %s, the answer %j is %j', async (key, answer, value) => {
  expect((await answered(asking(key), answer)).value).toEqual(value);
});

test('an arg takes several too, and numbers keep their type', async () => {
  const args = { '<c...>': { type: 'integer', choices: [10, 20, 2], prompt: 'Size' } };
  expect(await answered(toolOf({ go: echo({ args }) }), ',', '1 2')).toEqual({
    value: [10, 2],
    stderr: expect.stringContaining('Size (one or more): \nan answer is required\n'),
  });
});

test("a secret's choices are neither listed nor numbered", async () => {
  expect(await answered(asking('-c <c>', { secret: true }), 'red')).toEqual({
    value: 'red',
    stderr: 'Colour: \n',
  });
});

test("a tool's answers become words that a shell can repeat", async () => {
  const go = command({ run: ({ rootOptionWords }) => console.log(rootOptionWords.join('|')) });
  const options = { '--colour <c...>': { required: true, prompt: 'Colour', choices } };
  const { stdout } = await run(toolOf({ go }, { options }), 'go', { answers: ['2 red'] });
  expect(stdout).toBe('--colour=dark blue|--colour=red\n');
});
