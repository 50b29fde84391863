import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { runLoop } from '@cmdstack/appshell';
import { Cmdln, command, lazy } from '@cmdstack/cmdln';
import { colors, tool } from '@cmdstack/cmdln/tool';
import { expect, test, vi } from 'vitest';
import { collector, outcome, pipedShell } from './piped.js';

const show = command({
  desc: 'Show.',
  aliases: ['display'],
  options: [{ name: 'tag', type: 'arrayOfString', default: [] }],
  run: ({ opts, globals, stdout }) =>
    void stdout.write(`${globals.user} ${globals.v} [${opts.tag}]\n`),
});

function typedTool(load = async () => ({ default: show })) {
  return new Cmdln({
    name: 'tool',
    options: [
      { name: 'user', type: 'string', global: true },
      { name: 'v', type: 'bool', global: true },
    ],
    topics: { paths: 'About paths.' },
    commands: {
      show,
      group: new Cmdln({ commands: { show } }),
      later: lazy({ desc: 'Later.' }, load),
      fail: command({ run: () => 7 }),
      cat: command({ run: async ({ stdin, stdout }) => void stdout.write(await text(stdin)) }),
      history: command({ run: ({ stdout }) => void stdout.write("the tool's\n") }),
    },
  });
}

async function loop(cli, args, input, settings) {
  const io = { stdin: Readable.from([input]), stdout: collector(), stderr: collector() };
  return {
    status: await runLoop(cli, args, { ...io, ...settings }),
    stdout: io.stdout.text,
    stderr: io.stderr.text,
  };
}

test('launch options hold, and no others outlast their line', async () => {
  const { stdout } = await loop(
    typedTool(),
    ['--user', 'ann'],
    'sh --tag a -v\ndisplay\n--user bo group show\nlater',
  );
  expect(stdout).toBe('ann true [a]\nann undefined []\nbo undefined []\nann undefined []\n');
});

test.each([
  ['if-empty', ['show', '-v'], 'undefined true []\n', 0],
  ['always', ['show', '-v', '--tag=t'], 'undefined true [t]\nundefined true []\n', 0],
  ['never', [], expect.stringContaining('Usage:'), 1],
  ['always', ['--help'], expect.not.stringContaining('[]'), 0],
  ['if-empty', ['--nope'], '', 1],
])('loop %s with %j', async (mode, args, stdout, status) => {
  expect(await loop(typedTool(), args, 'show', { loop: mode })).toMatchObject({ stdout, status });
});

test("errors carry the line, and the status is the command's", async () => {
  expect(await loop(typedTool(), [], 'show --nope\nfail')).toMatchObject({
    status: 7,
    stderr:
      'stdin:1: tool show: error: unknown option: "--nope"\nusage: tool show [OPTIONS]\nTry "help show".\n',
  });
});

test("help lists both kinds of command, loads nothing, and has the tool's pages", async () => {
  const load = vi.fn();
  const mounted = (input) => outcome(pipedShell(input).mount(typedTool(load)));
  expect((await mounted('help')).stdout).toMatch(
    /^Commands:[\s\S]*^ {2}later +Later\.$[\s\S]*^Shell commands:[\s\S]*^ {2}quit [\s\S]*^ {2}exit /m,
  );
  expect((await mounted('help group show')).stdout).toContain('tool group show [OPTIONS]');
  expect((await mounted('help paths')).stdout).toBe('About paths.\n');
  expect(load).not.toHaveBeenCalled();
});

test('help obeys the --color that the shell was started with', async () => {
  const cli = tool({ resources: [colors()], commands: { show } });
  const hasColour = async (args) =>
    (await loop(cli, args, 'help', { env: {} })).stdout.includes('\x1b[');
  expect([await hasColour(['--color=always']), await hasColour([])]).toEqual([true, false]);
});

test("the tool's commands win over the shell's own, and can read the coming lines", async () => {
  expect((await loop(typedTool(), [], 'history\ncat\na\nb')).stdout).toBe("the tool's\na\nb\n");
});

test('a do_* tool works, nested too, though it has a run of its own', async () => {
  const seen = [];
  class Remote extends Cmdln {
    do_add(subcmd, _opts, args, done) {
      setImmediate(() => done(void seen.push([subcmd, args])));
    }
  }
  class Tool extends Cmdln {
    run = 'taken';
    do_status(subcmd, opts) {
      seen.push([subcmd, opts.s, this.opts.v]);
    }
  }
  Tool.prototype.do_status.options = [{ name: 's', type: 'bool' }];
  Tool.prototype.do_remote = Remote;
  const cli = new Tool({ options: [{ name: 'v', type: 'bool' }] });
  expect(await loop(cli, ['-v'], 'stat -s\nrem add x\nstatus')).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(seen).toEqual([
    ['status', true, true],
    ['add', ['x']],
    ['status', undefined, true],
  ]);
});
