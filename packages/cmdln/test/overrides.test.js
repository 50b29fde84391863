// Each method that a subclass overrides takes the place of ours, in a classic tool and in a typed one.
import { Cmdln, command } from '@cmdstack/cmdln';
import { tool } from '@cmdstack/cmdln/tool';
import { describe, expect, test } from 'vitest';
import { run } from './tools.js';

const options = [
  { name: 'level', type: 'string', env: 'LEVEL' },
  { names: ['help', 'h'], type: 'bool' },
];

class Base extends Cmdln {
  do_old(_subcmd, _opts, args, done) {
    done(console.log('old', ...args));
  }
}
Base.prototype.do_old.help = 'Be old.';

const go = command({ run: () => console.log('go') });

describe.each([
  ['classic', {}],
  ['typed', { commands: { go } }],
])('in a %s tool', (_, kind) => {
  function toolWith(methods, settings) {
    class Tool extends Base {}
    Object.assign(Tool.prototype, methods);
    return new Tool({ name: 't', options, ...kind, ...settings });
  }

  /** An override that prints its name and some of its arguments, and then calls ours. */
  const spy = (name, pick = () => []) => ({
    [name](...args) {
      console.log(name, ...pick(...args));
      return Cmdln.prototype[name].apply(this, args);
    },
  });
  const printed = async (...args) => (await run(...args)).stdout;

  test('the steps are called in order, with their arguments', async () => {
    const cli = toolWith({
      ...spy('main', (argv) => argv.slice(2)),
      ...spy('init', (opts, args) => [opts.level, ...args]),
      ...spy('dispatch', ({ subcmd, argv }) => [subcmd, ...argv.slice(3)]),
      ...spy('fini', (subcmd, error) => [subcmd, error]),
    });
    const steps = 'main --level 1 old a\ninit 1 old a\ndispatch old a\nold a\nfini old undefined\n';
    expect(await printed(cli, '--level 1 old a')).toBe(steps);
    expect(await printed(tool({ commands: { cli } }), 'cli --level 1 old a')).toBe(steps);
  });

  test.each([
    ['main', 'old'],
    ['dispatch', 'old'],
    ['emptyLine', ''],
    ['defaultHandler', 'nope'],
    ['printHelp', 'help'],
    ['printHelp', '--help'],
    ['do_help', 'help old'],
    ['do_help', '--help'],
  ])('%s takes our place for "%s"', async (name, line) => {
    const cli = toolWith({ [name]: (...args) => args.at(-1)(console.log('own')) });
    expect(await run(cli, line)).toEqual({ status: 0, stdout: 'own\n', stderr: '' });
  });

  test('handlerFromSubcmd, helpFromSubcmd and synopsesFromSubcmd have the last say', async () => {
    const cli = toolWith({
      handlerFromSubcmd(word) {
        return Cmdln.prototype.handlerFromSubcmd.call(this, word === 'new' ? 'old' : word);
      },
      helpFromSubcmd: (word) => `about ${word}`,
      synopsesFromSubcmd: () => ['own usage'],
    });
    expect(await printed(cli, 'new a')).toBe('old a\n');
    expect(await printed(cli, 'help new')).toBe('about new\n');
    expect(await printed(cli, 'help')).toContain('own usage');
  });

  test('init can change the words, and fini can replace an error', async () => {
    const cli = toolWith({
      init: (_opts, args, done) => done(void args.unshift('nope')),
      fini: (subcmd, error, done) => done(new Error(`${subcmd}: ${error.code}`)),
    });
    expect((await run(cli, 'old')).stderr).toBe('t: error: nope: UnknownCommand\n');
  });

  test('around runs once if a handler dispatches to another command', async () => {
    const around = (_context, next) => next(console.log('around'));
    function do_again(_subcmd, _opts, _args, done) {
      this.dispatch({ subcmd: 'old', opts: {}, args: ['a'] }, done);
    }
    expect(await printed(toolWith({ do_again }, { around }), 'again')).toBe('around\nold a\n');
  });

  test("a subclass's own opts field is set", async () => {
    class Tool extends Base {
      opts;
      do_level() {
        console.log(this.opts.level);
      }
    }
    expect(await printed(new Tool({ options, ...kind }), '--level 2 level')).toBe('2\n');
  });

  test.each(['main', 'init', 'dispatch', 'defaultHandler'])(
    'if %s may take any word, an unknown one still gets the environment and config',
    async (name) => {
      const seen = [];
      const fini = function (_subcmd, _error, done) {
        done(void seen.push(this.opts.level));
      };
      const cli = toolWith({ ...spy(name), fini }, { config: { level: 'config' } });
      await run(cli, 'nope', { env: { LEVEL: 'env' } });
      await run(cli, 'nope');
      expect(seen).toEqual(['env', 'config']);
    },
  );
});

test("a classic tool's method, and its typed command, start before main() returns", () => {
  const started = [];
  class Tool extends Cmdln {
    do_old() {
      started.push('old');
    }
  }
  Tool.prototype.do_typed = command({ run: () => void started.push('typed') });
  for (const word of ['old', 'typed']) new Tool().main(['', '', word], () => {});
  expect(started).toEqual(['old', 'typed']);
});
