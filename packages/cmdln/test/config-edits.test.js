// An edit changes one value, and leaves the rest of a user's file as it was written.
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { configCommand, configFile } from '@cmdstack/cmdln/config';
import { runCli } from '@cmdstack/cmdln/testing';
import fc from 'fast-check';
import JSON5 from 'json5';
import { expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';
import { echo, toolOf } from './keyed-tools.js';

const options = {
  '--a <text>': '',
  '--b <text>': '',
  '--dry-run': '',
  '--ids <ids...>': '',
  '--env <pair>': { type: 'map' },
  '--cover.dir <dir>': '',
};
const folder = scratch();
const file = join(folder, 'config.json');
const cli = toolOf(
  { go: echo({ options }), config: configCommand({ writable: true }) },
  { options, config: configFile({ files: [file], unknownKeys: 'warn' }) },
);

async function editedBytes(content, words) {
  writeFileSync(file, content);
  const { status, stderr } = await runCli(cli, ['config', ...words]);
  expect(status, stderr).toBe(0);
  return readFileSync(file);
}

const edited = async (text, line) => String(await editedBytes(text, line.split(' ')));

test.each([
  ['', 'a x', '{\n  "a": "x"\n}\n'],
  ['// mine', 'a x', '// mine\n{\n  "a": "x"\n}\n'],
  ['null\n', 'a x', '{\n  "a": "x"\n}\n'],
  ['{}', 'go.a x', '{\n  "go": {\n    "a": "x"\n  }\n}'],
  ['{ "b": 1 }', 'go.a x', '{ "b": 1, "go": { "a": "x" } }'],
  ['{"b":1}', 'go.ids x y', '{"b":1,"go":{"ids":["x","y"]}}'],
  ['{"go":{}}', 'go.a x', '{"go":{"a":"x"}}'],
  [
    '{\n\t"b" : 1 // one  \n}',
    'go.a x',
    '{\n\t"b" : 1, // one  \n\t"go" : {\n\t\t"a" : "x"\n\t}\n}',
  ],
  ['{\r\n    "b": 1,\r\n}\r\n', 'a x', '{\r\n    "b": 1,\r\n    "a": "x",\r\n}\r\n'],
  ['{\n  "b": 1\r\n}', 'a x', '{\n  "b": 1,\r\n  "a": "x"\r\n}'],
  ['{\r  "b": 1 // one\r}', 'a x', '{\r  "b": 1, // one\r  "a": "x"\r}'],
  ['{\n  // none yet\n}', 'a x', '{\n  // none yet\n  "a": "x"\n}'],
  ['{\n"b": 1\n}', 'a x', '{\n"b": 1,\n"a": "x"\n}'],
  ['{\n  "go": { "b": 1 }\n}', 'go.a x', '{\n  "go": { "b": 1, "a": "x" }\n}'],
  ['{\n  "go": {}\n}', 'go.a x', '{\n  "go": {\n    "a": "x"\n  }\n}'],
  ['{\n  "go": null\n}', 'go.a x', '{\n  "go": {\n    "a": "x"\n  }\n}'],
  ['{\n  "env": { "A": 1 }\n}', 'env B=2', '{\n  "env": { "B": "2" }\n}'],
  [
    '{\n  "env": {\n    "A": 1\n  }\n}',
    'env B=2 C=3',
    '{\n  "env": {\n    "B": "2",\n    "C": "3"\n  }\n}',
  ],
  ['{ "a": /* was */ 1 /* now */ }', 'a x', '{ "a": /* was */ "x" /* now */ }'],
  ['{ "a": 1, "a": 2 }', 'a x', '{ "a": 1, "a": "x" }'],
  [
    '{ "go": { "a": 1 }, "go": { "b": 2 } }',
    'go.a x',
    '{ "go": { "a": 1 }, "go": { "b": 2, "a": "x" } }',
  ],
  ['{ "dry_run": false }', 'dryRun yes', '{ "dry_run": true }'],
  ['{ "dry_run": null, "dryRun": false }', 'dry-run yes', '{ "dryRun": true }'],
  ['{ "\\u0061": 1 }', 'a x', '{ "\\u0061": "x" }'],
  ['{ "Go": { "b": 1 } }', 'go.a x', '{ "Go": { "b": 1, "a": "x" } }'],
  ['{ "cover.dir": 1 }', 'cover.dir x', '{ "cover.dir": "x" }'],
  ['{ "b": 1 }', 'cover.dir x', '{ "b": 1, "cover": { "dir": "x" } }'],
])('in %j, set %s', async (before, words, after) => {
  expect(await edited(before, `set ${words}`)).toBe(after);
});

test.each([
  ['{ "a": 1 }', 'a', '{}'],
  ['{ "a": 1, }', 'a', '{}'],
  ['{"b":1, "a":2, "c":3}', 'a', '{"b":1, "c":3}'],
  ['{\r  "a": 1,\r  "b": 2\r}', 'a', '{\r  "b": 2\r}'],
  ['{ "go": { "a": 1 }, "other": { "a": 2 } } // mine', 'go.a', '{ "other": { "a": 2 } } // mine'],
  ['{ "go": {} }', 'go', '{}'],
  ['{ "oldGroup": { "oldKey": 1 } }', 'old-group.old-key', '{}'],
  ['{ "a": 1, "b": 2 }', 'a', '{ "b": 2 }'],
  ['{ "a": 1, "b": 2 }', 'b', '{ "a": 1 }'],
  ['{ "a": 1, "b": 2, }', 'b', '{ "a": 1, }'],
  ['{ "a": 1 /* one */, "b": 2 }', 'a', '{ /* one */ "b": 2 }'],
  ['{\n  "a": 1, // one\n  "b": 2\n}', 'b', '{\n  "a": 1 // one\n}'],
  ['{\n  "a": 1, // one\n  // two\n  "b": 2\n}', 'a', '{\n  // one\n  // two\n  "b": 2\n}'],
  ['{\r\n\t"a": 1,\r\n\t"b": 2\r\n}', 'a', '{\r\n\t"b": 2\r\n}'],
  ['{\n  "a": 1, "b": 2,\n  "c": 3\n}', 'b', '{\n  "a": 1,\n  "c": 3\n}'],
  ['{ "a": 1, "b": 2, "a": 3 }', 'a', '{ "b": 2 }'],
  ['{ "dry_run": true, "dryRun": true }', 'dry-run', '{}'],
  ['{ "b": 1, "go": { "cover": { "dir": 1 } } }', 'go.cover.dir', '{ "b": 1 }'],
  ['{ "go": { "a": 1 /* mine */ } }', 'go.a', '{ "go": { /* mine */ } }'],
  ['{ "go": /* mine */ { "a": 1 } }', 'go.a', '{ "go": /* mine */ {} }'],
  ['{ "go": { "b": 1 }, "go": { "a": 2 } }', 'go.a', '{ "go": { "b": 1 }, "go": {} }'],
  ['{ "env": { "AB": 1, "ab": 2 } }', 'env.ab', '{ "env": { "AB": 1 } }'],
])('in %j, unset %s', async (before, key, after) => {
  expect(await edited(before, `unset ${key}`)).toBe(after);
});

const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text) => utf16be(`\ufeff${text}`)],
  ['UTF-16LE with no mark', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16BE with no mark', utf16be],
])('a file in %s stays so', async (_, encode) => {
  const after = await editedBytes(encode('{ "b": "é" }'), ['set', 'a', '😀']);
  expect(after).toEqual(encode('{ "b": "é", "a": "😀" }'));
});

test.each([
  ['{ "a": 1,, }', 'line 1: not valid JSON'],
  ['{\r"a": 1\r"b": 2 }', 'line 3: not valid JSON'],
  ['[1]', 'the file must hold keys and values, not a list'],
  [Buffer.from('{ "b": "é" }', 'latin1'), 'line 1 is not valid UTF-8'],
  ['{ "go": 5 }', '"go" is not an object, and so cannot hold "go.a"'],
])('the file %j is refused, and kept', async (content, problem) => {
  writeFileSync(file, content);
  const { status, stderr } = await runCli(cli, ['config', 'set', 'go.a', 'x']);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${file}: ${problem}`)]);
  expect(readFileSync(file).equals(Buffer.from(content))).toBe(true);
  expect(readdirSync(folder)).toEqual(['config.json']);
});

test('a file that would pass the limit is not written', async () => {
  const text = `{ "b": "${'x'.repeat(10 * 2 ** 20 - 16)}" }`;
  writeFileSync(file, text);
  const { stderr } = await runCli(cli, ['config', 'set', 'a', 'long enough']);
  expect(stderr).toContain(`${file}: the file would be larger than the limit of 10 MiB`);
  expect(statSync(file).size).toBe(text.length);
});

test.skipIf(process.platform === 'win32')(
  'a link stays a link, and its file keeps its mode',
  async () => {
    const home = scratch({ 'dotfiles/t.json': '{ "b": 1 }' });
    const [real, link] = [join(home, 'dotfiles/t.json'), join(home, 'link.json')];
    chmodSync(real, 0o640);
    symlinkSync(real, link);
    const linked = toolOf(
      { config: configCommand({ writable: true }) },
      { options, config: configFile({ files: [link] }) },
    );
    expect(await runCli(linked, ['config', 'set', 'a', 'x'])).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect([readFileSync(real, 'utf8'), statSync(real).mode & 0o777]).toEqual([
      '{ "b": 1, "a": "x" }',
      0o640,
    ]);
  },
);

// Files with a comment or odd blanks wherever one may stand, and with keys that are given twice.
const gap = fc.constantFrom(
  '',
  '',
  ' ',
  '\n',
  '\r\n\t',
  '\n\n    ',
  '/*<,}>*/',
  ' // <"a": 1,> \n',
  '//<>\r',
);
const blank = fc.constantFrom('', ' ', '\n');
const scalar = fc.constantFrom('1.10', '"x,}"', '"// no"', 'null', '[1, "]"]');

function objectOf(entry) {
  const member = fc.tuple(gap, entry, blank, blank, gap);
  return fc
    .tuple(fc.array(member, { maxLength: 4 }), fc.boolean(), gap)
    .map(([members, hasComma, last]) => {
      const texts = members.map(
        ([before, [name, value], a, b, after]) => `${before}"${name}"${a}:${b}${value}${after}`,
      );
      return `{${texts.join(',')}${hasComma && texts.length > 0 ? ',' : ''}${last}}`;
    });
}

const leaf = fc.tuple(fc.constantFrom('a', 'b', 'other'), scalar);
const document = fc
  .tuple(gap, objectOf(fc.oneof(leaf, fc.tuple(fc.constant('go'), objectOf(leaf)))), gap)
  .map((parts) => parts.join(''));
const path = fc.constantFrom(['a'], ['go', 'a']);
const commentsIn = (text) => text.match(/\/\*<.*?>\*\/|\/\/ ?<.*?>/g);

/** The characters that are in `before`, and not in the same order in `after`. */
function lost(before, after) {
  let at = 0;
  for (const character of after) if (character === before[at]) at++;
  return before.slice(at);
}

test('set changes one value, and keeps all other text', async () => {
  const check = async (before, [first, second], value) => {
    const key = second ? `${first}.${second}` : first;
    const after = String(await editedBytes(before, ['set', '--', key, value]));
    const expected = JSON5.parse(before);
    const holder = second ? Object.assign(expected, { go: expected.go ?? {} }).go : expected;
    const isNew = !('a' in holder);
    holder.a = value;
    // As text, so that the order counts.
    expect(JSON.stringify(JSON5.parse(after))).toBe(JSON.stringify(expected));
    expect(commentsIn(after)).toEqual(commentsIn(before));
    expect(isNew ? lost(before.replaceAll(' ', ''), after) : '').toBe('');
    if (isNew) return;
    const written = JSON.stringify(value);
    const [head, tail] = after.split(written);
    expect([before.startsWith(head), before.endsWith(tail)]).toEqual([true, true]);
    expect(before.slice(head.length, -tail.length)).toMatch(
      /^(?:1\.10|"x,}"|"\/\/ no"|null|\[1, "]"])$/,
    );
  };
  const value = fc
    .string({ unit: fc.constantFrom(...'"\\\n/*}é 0'), maxLength: 5 })
    .map((text) => `=${text}`);
  await fc.assert(fc.asyncProperty(document, path, value, check));
});

test('unset removes one key, keeps every comment, and adds nothing', async () => {
  const check = async (before, steps) => {
    const after = String(await editedBytes(before, ['unset', steps.join('.')]));
    const [expected, found] = [before, after].map((text) => ({ go: {}, ...JSON5.parse(text) }));
    delete (steps.length > 1 ? expected.go : expected).a;
    expect(JSON.stringify(found)).toBe(JSON.stringify(expected));
    expect(commentsIn(after)).toEqual(commentsIn(before));
    expect(lost(after, before)).toBe('');
  };
  await fc.assert(fc.asyncProperty(document, path, check));
});
