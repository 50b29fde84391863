import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** Type-checks a module as if it stood in this folder. */
function compile(source) {
  const file = fileURLToPath(new URL('virtual.ts', import.meta.url));
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) =>
    name === file ? `import { Cmdln, command } from '@cmdstack/cmdln';\n${source}` : readFile(name);
  return ts.createProgram([file], options, host);
}

function diagnostics(source) {
  return ts.getPreEmitDiagnostics(compile(source)).map((each) => ({
    at: each.file.text.substr(each.start, each.length),
    message: ts.flattenDiagnosticMessageText(each.messageText, '\n'),
  }));
}

test('a wrong spec gives one short error, at the wrong field', () => {
  const errors = diagnostics(`
    command({ options: [{ name: 'a', type: 'bool' }, { name: 'b', type: 'strng' }], run() {} });
    command({ options: [{ name: 'a', type: 'number', default: 'x' }], run() {} });
    command({ args: [{ name: 'a', optinal: true }], run() {} });
    new Cmdln({ options: [{ name: 'a', type: 'string', help: 3 }] });`);
  expect(errors.map(({ at }) => at)).toEqual(['type', 'default', 'optinal', 'help']);
  for (const { message } of errors) expect(message.length, message).toBeLessThan(120);
});

test('a tool with 200 commands of 20 options type-checks', () => {
  const options = (n) =>
    Array.from(
      { length: 20 },
      (_, i) => `{ names: ['opt-${n}-${i}'], type: 'integer', default: ${i} }`,
    );
  const commands = Array.from(
    { length: 200 },
    (_, n) =>
      `c${n}: command({ options: [${options(n)}], run: ({ opts }) => opts.opt_${n}_19.toFixed() })`,
  );
  expect(diagnostics(`new Cmdln({ commands: { ${commands} } });`)).toEqual([]);
});

test("the error for another library's name of a type leads to ours", () => {
  const [{ at, message }] = diagnostics(
    `command({ options: [{ name: 'a', type: 'boolean' }], run() {} });`,
  );
  expect([at, message]).toEqual(['type', `Type '"boolean"' is not assignable to type '"bool"'.`]);
});

test('an editor shows the values of opts, and not the specs', () => {
  const program = compile(
    `command({ options: [{ name: 'n', type: 'count' }], run: ({ opts }) => opts });`,
  );
  const [, { expression }] = program.getSourceFile(program.getRootFileNames()[0]).statements;
  const checker = program.getTypeChecker();
  const type = checker.getTypeAtLocation(expression.arguments[0].properties[1].initializer.body);
  expect(checker.typeToString(type)).toBe('{ n: number; _args: string[]; _order: Order; }');
});

test('a mistake in a definition by usage keys says what to write', () => {
  const mistakes = [
    ["options: { '--out': { description: 'x' } }", 'write desc'],
    ["options: { '--out': { alias: 'o' } }", 'list every name in the key'],
    ["options: { '--out <dir>': { defaultValue: 'a' } }", 'write default'],
    ["options: { '--out <dir>': { desc: 'x', requird: true } }", 'there is no field requird'],
    ["options: { out: 'x' }", 'write a key such as -n, --dry-run'],
    ["options: { '--out': { type: 'integer' } }", 'write a placeholder in the key'],
    ["args: { file: 'x' }", 'write one of <name>'],
    ["description: 'x'", 'write desc'],
    ['exitCode: 1', 'write exitStatus'],
    ['options: widened', 'add as const'],
  ];
  const lines = mistakes.map(([fields]) => `keyed.command({ ${fields}, run() {} });`);
  const more = [
    ["keyed.command({ run: () => 1, table: ['id'] });", 'for a status, write exitStatus'],
    ["new keyed.CliError('x', { exitCode: 2 });", 'write exitStatus'],
  ];
  const source = [
    "import * as keyed from '@cmdstack/cmdln/tool';",
    "const widened = { '-n <n>': { type: 'integer' } };",
    ...lines,
    ...more.map(([line]) => line),
  ];
  expect(diagnostics(source.join('\n')).map(({ message }) => message)).toEqual(
    [...mistakes, ...more].map(([, advice]) => expect.stringContaining(advice)),
  );
});
