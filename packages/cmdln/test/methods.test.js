// What do_* programs get from us and not from cmdln.
import { setTimeout as sleep } from 'node:timers/promises';
import { inherits } from 'node:util';
import { alias, Cmdln, CmdlnError, help, nameFromErr, option, UsageError } from '@cmdstack/cmdln';
import { runCli } from '@cmdstack/cmdln/testing';
import { expect, test } from 'vitest';

function toolWith(methods, settings) {
  class Tool extends Cmdln {}
  Object.assign(Tool.prototype, methods);
  return new Tool(settings);
}

test('the methods of ES classes are found at any depth, and help stays', async () => {
  class Base extends Cmdln {
    do_one() {
      console.log('base');
    }
    do_two() {}
  }
  class Nested extends Base {}
  class Tool extends Base {
    do_one() {
      console.log('overridden');
    }
  }
  Tool.prototype.do_sub = Nested;
  const cli = new Tool();
  expect((await runCli(cli, ['one'])).stdout).toBe('overridden\n');
  expect((await runCli(cli, ['sub', 'one'])).stdout).toBe('base\n');
  const { stdout } = await runCli(cli, ['help']);
  expect(
    stdout
      .split('Commands:')[1]
      .match(/^ {4}\w+/gm)
      .map((name) => name.trim()),
  ).toEqual(['help', 'one', 'two', 'sub']);
});

test('error classes take both kinds of subclass', () => {
  function Old(text) {
    UsageError.call(this, text);
  }
  inherits(Old, UsageError);
  class New extends Old {}
  const error = new New('100% wrong');
  expect([error instanceof CmdlnError, error instanceof Error, error.message, error.code]).toEqual([
    true,
    true,
    '100% wrong',
    'Usage',
  ]);
});

test.each(['constructor', '__proto__', 'toString'])(
  '%s is an ordinary unknown command',
  async (word) => {
    expect(await runCli(toolWith({}), [word])).toEqual({
      status: 1,
      stdout: '',
      stderr: `tool: error: unknown command: "${word}"\n`,
    });
  },
);

const failure = new CmdlnError({ message: 'no', exitStatus: 5 });

test.each([
  ['calls back twice', 0, (_a, _b, _c, done) => [done(), done(failure)]],
  [
    'calls back, ignoring what it returns',
    5,
    (_a, _b, _c, done) => (setImmediate(done, failure) ? 0 : 1),
  ],
  [
    'is async, and calls back later',
    5,
    async (_a, _b, _c, done) => void setTimeout(done, 5, failure),
  ],
  ['declares the callback, and rejects', 5, (_a, _b, _c, _done) => Promise.reject(failure)],
  ['resolves to a number', 7, () => sleep(1, 7)],
  ['returns a number', 3, () => 3],
  ['returns a number that the system would cut to 0', 1, () => 256],
  ['returns nothing', 0, () => void 'no arguments here...'],
  ['calls back through a rest parameter', 5, (...args) => void setImmediate(args[3], failure)],
  [
    'calls back through a default parameter',
    5,
    (_a, _b, _c, done = null) => void setImmediate(done, failure),
  ],
  [
    'calls back through arguments',
    5,
    new Function('failure', 'return function () { setImmediate(arguments[3], failure); }')(failure),
  ],
])('a handler that %s ends with status %i, and fini runs once', async (_, status, do_it) => {
  let finis = 0;
  const cli = toolWith({ do_it, fini: async () => void finis++ });
  expect([(await runCli(cli, ['it'])).status, finis]).toEqual([status, 1]);
});

test('a thrown CmdlnError is an error, and any other throw shows its stack', async () => {
  const cli = toolWith({
    do_known() {
      throw failure;
    },
    async do_bug() {
      throw new Error('oops');
    },
  });
  expect((await runCli(cli, ['known'])).stderr).toBe('tool known: error: no\n');
  expect(await runCli(cli, ['bug'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Error: oops\n +at /),
  });
});

test('an async init may leave out the callback', async () => {
  class Tool extends Cmdln {
    async init(opts, args) {
      await sleep(1);
      return super.init(opts, args);
    }
    do_it() {
      console.log('ran');
    }
  }
  expect((await runCli(new Tool(), ['it'])).stdout).toBe('ran\n');
  expect((await runCli(new Tool(), ['-h', 'it'])).stdout).toMatch(/^Usage:(?![\s\S]*ran)/);
});

test('runs at one time each have their own this.opts and console', async () => {
  const cli = toolWith(
    {
      async do_wait() {
        await sleep(this.opts.ms);
        console.log(this.opts.ms);
        process.stderr.write(`e${this.opts.ms}`);
      },
    },
    { options: [{ name: 'ms', type: 'integer' }] },
  );
  const { log } = console;
  const results = await Promise.all([20, 1].map((ms) => runCli(cli, [`--ms=${ms}`, 'wait'])));
  expect(results).toEqual(
    [20, 1].map((ms) => ({ status: 0, stdout: `${ms}\n`, stderr: `e${ms}` })),
  );
  expect(console.log).toBe(log);
});

test("a subclass's answers are the engine's", async () => {
  const cli = toolWith({
    handlerFromSubcmd(word) {
      return word === 'made-up'
        ? (_a, _b, _c, done) => done(new UsageError('no'))
        : Cmdln.prototype.handlerFromSubcmd.call(this, word);
    },
    helpFromSubcmd: (word) => `help for ${word}`,
    synopsesFromSubcmd: (word) => [`synopsis of ${word}`],
    printHelp: (done) => done(console.log('own page')),
  });
  expect((await runCli(cli, ['made-up'])).stderr).toBe(
    'tool made-up: error: no\nusage: synopsis of made-up\n',
  );
  expect((await runCli(cli, ['help', 'made-up'])).stdout).toBe('help for made-up\n');
  expect((await runCli(cli, [])).stdout).toBe('own page\n');
});

test('a classic tool can have global options', async () => {
  const do_it = function (_subcmd, _opts, args) {
    console.log(this.opts.v, args);
  };
  const cli = toolWith({ do_it }, { options: [{ name: 'v', type: 'bool', global: true }] });
  expect((await runCli(cli, ['it', 'a', '-v', '-vq'])).stdout).toBe("true [ 'a', '-vq' ]\n");
});

test("a subclass's emptyLine sees the environment and config", async () => {
  function emptyLine() {
    console.log(this.opts.a, this.opts.b);
  }
  const options = [
    { name: 'a', type: 'string', env: 'A' },
    { name: 'b', type: 'string' },
  ];
  const cli = toolWith({ emptyLine }, { options, config: { b: 'two' } });
  expect((await runCli(cli, [], { env: { A: 'one' } })).stdout).toBe('one two\n');
});

test('decorators refuse what is not a do_* method, and a wrong spec', () => {
  expect(() => alias('a')(() => {}, { kind: 'method', name: 'status' })).toThrow(
    '@alias is a standard decorator for do_* methods, not for "status"',
  );
  expect(() => help('text')({}, 'do_status')).toThrow('@help is a standard decorator');
  expect(() => option({ name: 'x', type: 'nope' })).toThrow('option "x": "type"');
});

test('a callback gets what was passed to one, and a copy of an error keeps its name', async () => {
  const cli = toolWith({
    do_text: (_subcmd, _opts, _args, done) => done('oops'),
    do_error: (_subcmd, _opts, _args, done) => done(new Error('no')),
  });
  const errorOf = (word) => new Promise((done) => cli.main(['', '', word], done));
  expect(await errorOf('text')).toBe('oops');
  expect(nameFromErr(Object.assign(new Error('wrapped'), await errorOf('error')))).toBe(
    'tool error',
  );
});

test('typed and classic tools nest in each other, and each keeps its ways', async () => {
  const typed = new Cmdln({ commands: { old: toolWith({ do_it() {} }, { name: 'old' }) } });
  const cli = toolWith({ do_new: typed });
  expect((await runCli(cli, ['new', '-z'])).stderr).toMatch(/^tool new: .*\nusage: .*\nTry /);
  expect((await runCli(cli, ['new', 'old', '-z'])).stderr).toMatch(
    /^tool new old: .*\nusage: .*\[ --help \| -h \] \.\.\.\n$/,
  );
});
