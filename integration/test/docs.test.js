// The docs are run. A block that starts with a file's name is that file, from there on in its page, and
// each `console` block must print what it shows. With `-u`, the pages get what is really printed.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { resource, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { atHome, exec, has, ROOT, scratch } from '../../test-support/programs.js';

const inEach = (folder, file) =>
  readdirSync(join(ROOT, folder)).map((name) => join(folder, name, file));
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...inEach('docs', ''),
  ...inEach('docs/guide', ''),
  ...inEach('docs/recipes', ''),
  ...inEach('packages', 'README.md'),
  ...inEach('apps', 'README.md'),
].filter((page) => page.endsWith('.md'));
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');

const BLOCKS = /^```(js|ts|console)\n([\s\S]*?)^```$/gm;
const fileOf = (code) => /^\/\/ (\S+\.[jt]s)\n/.exec(code)?.[1];
/** The layers' own names for the imports of the package `cmdstack`, which the install tests check. */
const LAYER_NAMES = {
  '': 'cmdln/tool',
  config: 'cmdln/config',
  testing: 'cmdln/testing',
  docs: 'cmdln/docs',
  build: 'cmdln/build',
  prompts: 'cmdln/prompts',
  shell: 'appshell/command',
};
const runnable = (code) =>
  code.replace(
    /'cmdstack(?:\/([\w/]+))?'/g,
    (_, name = '') => `'@cmdstack/${LAYER_NAMES[name] ?? name}'`,
  );

function project(files) {
  const folder = scratch({ 'package.json': '{ "type": "module" }', ...files });
  symlinkSync(join(ROOT, 'integration/node_modules'), join(folder, 'node_modules'));
  return folder;
}

/** Every example, by a path. When a page rewrites a file, the files so far go on in a new folder. */
function examplesOf(page) {
  const versions = [{}];
  for (const { 1: language, 2: code, index } of textOf(page).matchAll(BLOCKS)) {
    if (language === 'console') continue;
    const file = fileOf(code) ?? `${index}.${language}`;
    if (file in versions.at(-1)) versions.push({ ...versions.at(-1) });
    versions.at(-1)[file] = runnable(code);
  }
  return versions.flatMap((files, at) =>
    Object.entries(files).map(([file, code]) => [join(page, String(at), file), code]),
  );
}

test('every example type-checks', () => {
  const examples = PAGES.flatMap(examplesOf);
  expect(examples.length).toBeGreaterThan(50);
  const tsconfig = JSON.stringify({
    extends: join(ROOT, 'tsconfig.base.json'),
    compilerOptions: {
      allowJs: true,
      checkJs: true,
      typeRoots: [join(ROOT, 'node_modules/@types')],
    },
  });
  const folder = project({ 'tsconfig.json': tsconfig, ...Object.fromEntries(examples) });
  expect(exec(join(ROOT, 'node_modules/.bin/tsc'), ['-p', folder])).toMatchObject({
    status: 0,
    stdout: '',
  });
});

test.each(PAGES.filter((page) => textOf(page).includes('```console')))(
  'the examples in %s print what it says',
  async (page) => {
    // The tutorial has its reader make this an alias.
    const cwd = project({ 'bin/todo': '#!/bin/sh\nexec node_modules/.bin/tsx src/main.ts "$@"\n' });
    const env = {
      ...atHome(cwd),
      npm_config_loglevel: 'error',
      npm_config_update_notifier: 'false',
    };
    const run = (line) => exec('sh', ['-c', `exec 2>&1; ${line.slice(2)}`], { cwd, env }).stdout;
    const printed = textOf(page).replace(BLOCKS, (block, language, code) => {
      if (language === 'console') {
        const session = code.match(/^\$ .*/gm).map((line) => `${line}\n${run(line)}`);
        return `\`\`\`console\n${session.join('')}\`\`\``;
      }
      if (fileOf(code)) {
        mkdirSync(dirname(join(cwd, fileOf(code))), { recursive: true });
        writeFileSync(join(cwd, fileOf(code)), runnable(code));
      }
      return block;
    });
    await expect(printed).toMatchFileSnapshot(join(ROOT, page));
  },
);

const anchorsOf = (page) =>
  textOf(page)
    .match(/(?<=^#+ ).*/gm)
    .map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const targets = [...textOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)];
  const broken = targets.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each([
  'tokenizer',
  'completion',
  'options',
  'cmdln',
  'cmdln/tool',
  'cmdln/config',
  'cmdln/docs',
  'cmdln/build',
  'cmdln/prompts',
  'options/script',
  'cmdln/testing',
  'appshell',
  'appshell/command',
  'mcp',
  'commander',
])('the manual names every export of %s', async (entry) => {
  const further = { cmdln: ['classic', 'earlier-forms'], options: ['parser'] }[entry] ?? [];
  const pages = [
    `packages/${entry.split('/')[0]}/README`,
    ...further.map((name) => `docs/${name}`),
  ];
  const manual = pages.map((page) => textOf(`${page}.md`)).join();
  const { internal, ...api } = (await import(`@cmdstack/${entry}`)).default;
  expect(Object.keys(api).filter((name) => !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([]);
});

test.each(inEach('docs/guide', '').filter((page) => !page.endsWith('README.md')))(
  '%s starts with an example that runs, and imports no layer',
  (page) => {
    expect(textOf(page)).toMatch(/^# .*\n\n```js\n\/\/ \S+\.js\n[\s\S]*?```\n\n```console/);
    expect(textOf(page)).not.toMatch(/from '(?:@cmdstack|cmdstack\/cmdln)/);
  },
);

test.each([
  ['tool', (fields) => tool(fields)],
  ['resource', (fields) => resource(fields)],
  ['an option', (fields) => tool({ options: { '-a': fields } })],
])('the reference has every setting of %s', (_, define) => {
  let known = [];
  try {
    define({ zzzzzzzz: 1 });
  } catch ({ message }) {
    known = message.split('the fields are ')[1].split(', ');
  }
  expect(known.length).toBeGreaterThan(5);
  expect(
    known.filter(
      (name) => !new RegExp(`^\\| [^|]*\`${name}[\`(]`, 'm').test(textOf('docs/reference.md')),
    ),
  ).toEqual([]);
});

test.each([
  'cmdln/src/tool',
  'cmdln/src/config',
  'cmdln/src/prompts',
  'cmdln/src/testing',
  'cmdln/src/docs',
  'appshell/src/command',
  'mcp/src/index',
  'commander/src/index',
])('the reference names every type that %s exports', (entry) => {
  const lists = textOf(`packages/${entry}.ts`).match(/(?<=export type \{)[^}]+/g);
  const names = lists.join().match(/\w+/g);
  expect(names.filter((name) => !textOf('docs/reference.md').includes(`\`${name}\``))).toEqual([]);
});

test.runIf(has('tmux'))("the README's picture shows what conan prints", () => {
  // How far the bars have come depends on the moment.
  const timeless = (svg) => svg.replace(/[█░].*/g, '');
  const drawn = join(scratch(), 'conan.svg');
  exec(process.execPath, [join(ROOT, 'scripts/draw-conan.js'), drawn]);
  expect(timeless(readFileSync(drawn, 'utf8'))).toBe(timeless(textOf('docs/conan.svg')));
});
