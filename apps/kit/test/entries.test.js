// `docs` and `diff` on a program's real entry.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';
import { kit } from './kit.js';

const from = (path) => `from '${new URL(`../node_modules/${path}`, import.meta.url)}'`;

const START = `import { writeFileSync } from 'node:fs';
  import { Command } ${from('commander/esm.mjs')};
  import { addCompletion } ${from('@cmdstack/commander/dist/index.js')};
  import { main, tool } ${from('@cmdstack/cmdln/dist/tool.js')};
  const run = () => writeFileSync('ran', '');
  const program = new Command().option('--port <n>', 'The port.', 80).action(run);
  console.log('a banner');`;

test.each([
  'addCompletion(program); program.parse(); run();',
  'addCompletion(program); setTimeout(() => program.parseAsync().catch(run), 20);',
  'addCompletion(program); if (process.argv[1].endsWith("cli.mjs")) program.parse();',
  `main(tool({ name: 'ship', options: { '--port <n>': 'The port.' }, run }));`,
])('an entry gives its manuals, and runs no action: %s', (end) => {
  const cwd = scratch({ 'cli.mjs': START + end, 'package.json': '{"bin":{"ship":"cli.mjs"}}' });
  expect(kit('docs cli.mjs --out docs', cwd)).toMatchObject({ status: 0, stderr: 'a banner\n' });
  expect(readFileSync(join(cwd, 'docs/ship.md'), 'utf8')).toContain('The port.');
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
});

test.each([
  ['throw new Error("no token")', 'no token'],
  ['process.exit(3)', 'it ended with status 3'],
])('an entry that does "%s" is an error', (source, message) => {
  expect(kit('docs cli.mjs --out docs', scratch({ 'cli.mjs': source }))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("diff sees a commander program's changed default, and refused args", () => {
  const entry = (more) => `${START} ${more}; addCompletion(program); program.parse();`;
  const cwd = scratch({
    'a.mjs': entry('program.allowExcessArguments()'),
    'b.mjs': entry('program.options[0].default(0)'),
  });
  expect(kit('diff a.mjs b.mjs', cwd).stdout).toBe(
    'breaking\tprogram\tthe default of --port changed from 80 to 0\n' +
      'breaking\tprogram\tfurther args are now refused\n',
  );
});

test('a skill goes into a folder of its name, and a name of two words gets no scripts', () => {
  const cwd = scratch({ 'cli.mjs': `${START} export default program.name('npx Ship');` });
  const { stdout, stderr } = kit('docs cli.mjs --out docs --skill', cwd);
  expect(stdout).toBe('docs/npx-Ship.1\ndocs/npx-Ship.md\ndocs/npx-ship/SKILL.md\n');
  expect(stderr).toContain('no completion scripts');
});
