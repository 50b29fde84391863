// Every form of key, with every field that affects its type. The compiler's type must be the one that is
// worked out here, and each value from a real parse must fit it.
import { fileURLToPath } from 'node:url';
import { createParser } from '@cmdstack/options';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ITEMS = [
  { fields: [], type: 'string', word: 'a', value: "'a'" },
  { fields: ["type: 'integer'"], type: 'number', word: '1', value: '1' },
  { fields: ["type: 'duration'"], type: 'number', word: '1s', value: "'2s'" },
  { fields: ["choices: ['a', 'b']"], type: "'a' | 'b'", word: 'a', value: "'b'" },
  { fields: ['parse: (text) => BigInt(text)'], type: 'bigint', word: '1', value: '2n' },
  { fields: ["choices: ['1']", 'parse: Number'], type: 'number', word: '1', value: '5' },
];

const FORMS = [
  { key: '--opt <v>', uses: (word) => [['--opt', word]] },
  { key: '--opt [v]', isOptional: true, uses: (word) => [['--opt', word], ['--opt']] },
  { key: '--opt[=v]', isOptional: true, uses: (word) => [[`--opt=${word}`], ['--opt']] },
  { key: '--opt <v...>', isMany: true, uses: (word) => [['--opt', word, word]] },
  {
    key: '--opt [v...]',
    isMany: true,
    isOptional: true,
    uses: (word) => [['--opt', word], ['--opt']],
  },
  { key: '--opt <v> <w>', isTuple: true, uses: (word) => [['--opt', word, word]] },
];

function* valueCases(form, item, multiple, preset) {
  const alone = form.isOptional && !preset ? ' | true' : '';
  const use = form.isTuple ? `[${item.type}, ${item.type}]` : item.type + alone;
  const type = form.isMany ? `(${item.type})[]${alone}` : multiple ? `(${use})[]` : use;
  const one = form.isTuple ? `[${item.value}, ${item.value}]` : item.value;
  const defaults = form.isMany || multiple ? ['[]', `[${one}]`, one] : [one];
  const fields = [
    ...item.fields,
    ...(multiple ? ['multiple: true'] : []),
    ...(preset ? [`preset: '${item.word}'`] : []),
  ];
  const uses = form.uses(item.word);
  const lines = [...uses, [...uses[0], ...uses[0]]];
  yield [form.key, fields, `${type} | undefined`, [[], ...lines]];
  yield [form.key, [...fields, 'required: true'], type, lines];
  for (const each of defaults)
    yield [form.key, [...fields, `default: ${each}`], type, [[], ...lines]];
}

const FLAG = [[], ['--opt'], ['--opt', '--opt']];
const PAIRS = [[], ['--opt', 'a=b']];
const CASES = [
  ['--opt', [], 'boolean | undefined', FLAG],
  ['--opt', ['default: false'], 'boolean', FLAG],
  ['--opt', ["type: 'count'"], 'number', FLAG],
  ['--opt', ['multiple: true', 'default: []'], 'boolean[]', FLAG],
  ['--no-opt', [], 'boolean', [[], ['--no-opt']]],
  ['--[no-]opt', [], 'boolean | undefined', [...FLAG, ['--no-opt']]],
  ['--opt [v]', ['default: false'], 'string | boolean', FLAG],
  ['--opt <v>', ["type: 'map'"], 'Record<string, string> | undefined', PAIRS],
  ['--opt <v...>', ["type: 'map'", 'default: {}'], 'Record<string, string>', PAIRS],
  ['--opt <v>', ["type: 'map'", "default: { a: 'c' }"], 'Record<string, string>', PAIRS],
  ...FORMS.flatMap((form) =>
    ITEMS.flatMap((item) =>
      [false, true].flatMap((multiple) =>
        [...new Set([false, form.isOptional === true])].flatMap((preset) => [
          ...valueCases(form, item, multiple, preset),
        ]),
      ),
    ),
  ),
];

const literal = (value) =>
  process.getBuiltinModule('node:util').inspect(value, { breakLength: 1e3 });

/** One line of TypeScript, which compiles only if the case holds. */
function lineFor([key, fields, type, lines]) {
  const settings = `{ options: { '${key}': { ${fields.join(', ')} } } }`;
  const parser = createParser(new Function(`return ${settings}`)());
  const values = lines.map((argv) => literal(parser.parse({ argv, slice: 0 }).opt));
  return `{ const { opt } = createParser(${settings}).parse(); const same: Same<typeof opt, ${type}> = true; const seen: (typeof opt)[] = [${values}]; }`;
}

function failingLines(lines) {
  const file = fileURLToPath(new URL('virtual.ts', import.meta.url));
  const source = [
    "import { createParser } from '@cmdstack/options';",
    'type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;',
    ...lines,
  ];
  const options = {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? source.join('\n') : readFile(name));
  return ts.getPreEmitDiagnostics(ts.createProgram([file], options, host)).map((each) => {
    const { line } = each.file.getLineAndCharacterOfPosition(each.start);
    return `${ts.flattenDiagnosticMessageText(each.messageText, ' ')} in ${source[line]}`;
  });
}

test(`the types of ${CASES.length} keys are those of their values`, () => {
  expect(failingLines(CASES.map(lineFor))).toEqual([]);
});

test.each([
  ["'--port <n>': { default: 8080 }", "add type: 'integer'"],
  ["'--port <n>': { descripton: 'Port.', default: '80' }", 'write desc'],
  ["'--port <n>': { type: 'integer', parse: Number }", 'give parse or type'],
  ["'--port <n>': { parse: Number, default: '80' }", 'the default is not passed to parse'],
  ["'--port': { parse: Number }", 'parse needs a value'],
])('the compiler says what is wrong with %s', (entry, advice) => {
  expect(failingLines([`createParser({ options: { ${entry} } });`]).join()).toContain(advice);
});
