// What the plugin writes, and how its launcher runs a program. integration/ tries real bundlers.
import fs from 'node:fs';
import { join } from 'node:path';
import { codeCache } from '@cmdstack/cmdln/build';
import { afterEach, describe, expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';
import { built, generate } from './built-program.js';

const usual = Function.prototype.toString;
afterEach(() => {
  Function.prototype.toString = usual;
});

const HASHBANG = '#!/usr/bin/env node\n';
const namesOf = (codes) => Object.keys(generate(codes).files).sort();

test('the launcher keeps the hashbang and the link to the source map', () => {
  const code = `${HASHBANG}go();\n//# sourceMappingURL=main.cjs.map\n`;
  const { files } = generate({ 'main.cjs': code }, { sourcemap: true });
  expect(files['main.program.cjs']).toBe(code);
  expect(files['main.cjs']).toMatch(
    /^#!\/usr\/bin\/env node\n\/\/ Starts.*;\n\/\/# \S+cjs.map\n$/s,
  );
});

test.each(['//# sourceMappingURL=data:a\n', '`\n//# sourceMappingURL=a\n`;', '`\n#!a\n`;'])(
  'the launcher gets no part of %j',
  (code) => {
    expect(generate({ 'main.cjs': code }).files['main.cjs']).toMatch(/^\/\/ Starts.*\)\);\n$/s);
  },
);

test('only CommonJS is taken', () => {
  expect(() => generate({}, { format: 'es' })).toThrow('the format must be "cjs", not "es"');
});

test.each([
  [{ 'a.cjs': `${HASHBANG}exports.a = 1`, 'b.cjs': 'exports.b = 1' }, ['a.program.cjs']],
  [{ 'a.b.js': 'go()', 'b.cjs': 'exports.b = 1' }, ['a.b.program.cjs']],
  [{ 'a.cjs': 'exports.a = 1' }, ['a.program.cjs']],
  [{ 'a.cjs': 'go()', 'bin/b.cjs': 'go()' }, ['a.program.cjs', 'bin/b.program.cjs']],
])('the programs among %j', (codes, programs) => {
  expect(namesOf(codes).filter((name) => !(name in codes))).toEqual(programs);
});

test.each([
  'new AsyncFunction("return import(name)")',
  'eval(`import ($' + '{name})`)',
  'const text = "a;\\nimport(b)"',
  'const $mport = 1',
])('a chunk with %s is not cached', (code) => {
  const codes = { 'main.cjs': `exports.a = 1; () => { ${code} }` };
  const { launch, root } = built(codes);
  expect([launch().a, fs.existsSync(root)]).toEqual([1, false]);
  expect(generate(codes).messages).toEqual([expect.stringMatching(/^main.cjs is not cached/)]);
});

test('only a folder with an import() gets the file that does it', () => {
  const codes = { 'main.cjs': '"import it"; reimport("reimport(")', 'lib/a.cjs': 'import(a)' };
  expect(generate(codes).messages).toEqual([]);
  expect(namesOf(codes).filter((name) => name.includes('import'))).toEqual([
    'lib/dynamic-import.cjs',
  ]);
});

test.skipIf(process.platform === 'win32')('a file with a hashbang is made executable', () => {
  const { bundle } = generate({ 'main.cjs': HASHBANG, 'other.cjs': '' });
  const dir = scratch({ 'main.cjs': '', 'other.cjs': '', single: '' });
  const modes = () => fs.readdirSync(dir).map((name) => fs.statSync(join(dir, name)).mode & 0o777);
  for (const name of fs.readdirSync(dir)) fs.chmodSync(join(dir, name), 0o640);
  codeCache().writeBundle({ dir }, bundle);
  expect(modes()).toEqual([0o750, 0o640, 0o640]);
  codeCache().writeBundle({ file: join(dir, 'single') }, bundle);
  expect(modes()).toEqual([0o750, 0o640, 0o750]);
});

describe.each([
  ['with the cache', {}],
  ['without the cache', { env: { NODE_DISABLE_COMPILE_CACHE: '1' } }],
])('%s', (_, settings) => {
  const PLACE = 'exports.place = new Error().stack.split("\\n")[1];';

  test.each([HASHBANG, ''])('a stack trace names the file that holds the code: %j', (head) => {
    const { launch, dist } = built({ 'main.cjs': head + PLACE });
    expect(launch(settings).place).toContain(`${join(dist, 'main.program.cjs')}:2:17)`);
    expect(fs.readFileSync(join(dist, 'main.program.cjs'), 'utf8').split('\n')[1]).toBe(PLACE);
  });

  test('a stack trace names the file that a source map is for', () => {
    const { launch, dist } = built({ 'main.cjs': PLACE }, { sourcemap: 'hidden' });
    expect(launch(settings).place).toContain(`${join(dist, 'main.cjs')}:1:17)`);
  });

  test("the program has the launcher's name and exports", () => {
    const code = `'use strict'; exports.all = [__filename, __dirname, this === module.exports, (function () { return this })()] // end`;
    const { launch, dist } = built({ 'main.cjs': code });
    expect(launch(settings).all).toEqual([join(dist, 'main.cjs'), dist, true, undefined]);
  });

  test('a function with an import() has its own text', () => {
    const text = '() => ["é", import("a"), import("b")]';
    const { launch } = built({ 'main.cjs': `${HASHBANG}"é"; exports.work = ${text}` });
    expect(String(launch(settings).work)).toBe(text);
  });

  test('a chunk runs once, and again only if it threw', () => {
    const { launch, dist } = built({
      'main.cjs': 'exports.runs = 0; exports.load = require;',
      'lib/a.cjs':
        'exports.b = require("../lib/b.cjs"); exports.module = module; require("./plain.cjs");',
      'lib/b.cjs': 'exports.name = __filename;',
      'lib/bad.cjs': 'throw new Error("bad")',
      'lib/plain.cjs': 'exports.text = "import(a)"',
    });
    const { load } = launch(settings);
    expect(load('./lib/a.cjs').b).toBe(load('./lib/b.cjs'));
    expect(load('./lib/b.cjs').name).toBe(join(dist, 'lib/b.cjs'));
    expect(load('./lib/a.cjs').module).toMatchObject({
      loaded: true,
      paths: expect.arrayContaining([join(dist, 'node_modules')]),
    });
    for (const _ of [1, 2]) expect(() => load('./lib/bad.cjs')).toThrow('bad');
    expect([load('./lib/plain.cjs').text, load('node:fs')]).toEqual(['import(a)', fs]);
    expect(() => load('lib/a.cjs')).toThrow('Cannot find module');
  });
});

test('cached code leaves an import() to the file beside it', () => {
  const { launch, dist } = built({
    'main.cjs': 'exports.all = require("./lib/a.cjs")',
    'lib/a.cjs': '"é"; module.exports = import("./b.js", { with: {} })',
  });
  fs.writeFileSync(join(dist, 'lib/dynamic-import.cjs'), 'module.exports = (...all) => all');
  expect(launch().all).toEqual(['./b.js', { with: {} }]);
});

test('a program with no import() leaves the text of functions alone', () => {
  built({ 'main.cjs': '' }).launch();
  expect(Function.prototype.toString).toBe(usual);
});

test('a file in which an import() has moved since the build is not cached', () => {
  const { launch, dist, root } = built({
    'main.cjs': '() => import(a); exports.a = 1; () => import(b)',
  });
  const file = join(dist, 'main.program.cjs');
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('= 1', '= 1000'));
  expect([launch().a, fs.existsSync(root)]).toEqual([1000, false]);
});
