import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { shellCommand } from '@cmdstack/appshell/command';
import { runCli } from '@cmdstack/cmdln/testing';
import { command, resource, tool } from '@cmdstack/cmdln/tool';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connect } from '../../packages/mcp/test/client.js';
import { exec, scratch, start } from '../../test-support/programs.js';
import { openTerminal } from '../../test-support/terminal.js';
import { openJournal } from './journal.js';

const TOOL = join(import.meta.dirname, 'fixtures/cleanup-tool.js');

/** Runs a line of bash, in which `t` is the tool. */
function bash(line, env) {
  const journal = openJournal();
  const script = `t() { node "${TOOL}" "$@"; }; ${line}`;
  return { journal, ...exec('bash', ['-c', script], { env: { ...journal.env, ...env } }) };
}

async function signalWhenReady(args, signal, prepare) {
  const journal = openJournal();
  const { child, ended } = start('node', [TOOL, ...args], { env: journal.env });
  prepare?.(child);
  await journal.shows('ready');
  child.kill(signal);
  return { journal, ...(await ended) };
}

async function serve() {
  const journal = openJournal();
  const server = await connect('node', [TOOL, 'mcp'], '2025-11-25', journal.env);
  onTestFinished(() => server.client.close());
  return { journal, ...server };
}

function onTerminal(line) {
  const journal = openJournal();
  const script = `node "${TOOL}" ${line}; echo "status $?"; cat`;
  const terminal = openTerminal(['bash', '-c', script], { env: journal.env });
  onTestFinished(terminal.close);
  return { journal, terminal };
}

describe('a signal', () => {
  test.each(['SIGINT', 'SIGTERM'])('%s is not lost while the thread is blocked', async (signal) => {
    expect(await signalWhenReady(['block'], signal)).toMatchObject({ signal });
  });

  test('closes the dependencies of a resource that is still opening', async () => {
    const { journal } = await signalWhenReady(['opening'], 'SIGINT');
    expect(journal.events()).toEqual(['open lock', 'close lock']);
  });

  test('names a close that hangs, and runs the others', async () => {
    const { journal, stderr } = await signalWhenReady(['hanging'], 'SIGTERM');
    expect(stderr).toContain('resource "hanging" did not close within 400 ms');
    expect(journal.events().at(-1)).toBe('close lock');
  });

  test('ends a stream whose reader has stalled', async () => {
    const { journal, signal } = await signalWhenReady(['endless'], 'SIGTERM', (child) => {
      child.stdout.pause();
      child.on('exit', () => child.stdout.resume());
    });
    expect([signal, journal.events()]).toEqual(['SIGTERM', ['open lock', 'close lock']]);
  });

  test('to a script closes its session resources, though the handler is slow to stop', async () => {
    const script = join(scratch({ script: 'stubborn\n' }), 'script');
    const { journal, signal } = await signalWhenReady(['shell', script], 'SIGTERM');
    expect([signal, journal.events()]).toEqual(['SIGTERM', ['open kept', 'close kept']]);
  });
});

describe('child processes', () => {
  test('process.exit() still prints the rows, closes resources and stops children', async () => {
    const { journal, status, stdout } = bash('t exit --json');
    expect([status, stdout]).toEqual([1, '{"n":0}\n{"n":1}\n{"n":2}\n']);
    expect(journal.events().slice(2)).toEqual(['rollback', 'close transaction', 'close lock']);
    expect(journal.children()).toHaveLength(1);
    await journal.childrenEnd();
  });

  test('a command that fails stops its children', async () => {
    const { journal, status, stderr } = bash('t abandon');
    expect([status, stderr]).toEqual([1, 't abandon: error: it failed\n']);
    await journal.childrenEnd();
  });

  test('a command that succeeds waits for them', () => {
    expect(bash('t leave; echo next').stdout).toBe('late\nnext\n');
  });

  test('cancelling an MCP call stops the whole process group', async () => {
    const { journal, call } = await serve();
    const cancel = new AbortController();
    call('group', {}, { signal: cancel.signal }).catch(() => {});
    await journal.shows('pid');
    cancel.abort();
    await journal.childrenEnd();
    expect(journal.children()).toHaveLength(1);
  });
});

describe('finish', () => {
  test.each([
    ['0', 'commit'],
    ['3', 'rollback'],
    ['throw', 'rollback'],
  ])('after %s comes a %s, before any close', (how, end) => {
    const events = bash(`t transfer ${how}`).journal.events();
    expect(events.slice(2)).toEqual([end, 'close transaction', 'close lock']);
  });

  test('a signal is a failure', async () => {
    const { journal } = await signalWhenReady(['transfer', 'wait'], 'SIGINT');
    expect(journal.events()[2]).toBe('rollback');
  });

  test('an error in it fails the run, and the dependencies are told', async () => {
    const error = new Error('cannot commit');
    const seen = [];
    const db = resource({ finish: (_value, outcome) => seen.push(outcome) });
    const transaction = resource({ deps: { db }, finish: () => Promise.reject(error) });
    const cli = tool({ name: 't', deps: { transaction }, run() {} });
    expect(await runCli(cli, [])).toMatchObject({ status: 1, stderr: 't: error: cannot commit\n' });
    expect(seen).toEqual([{ failed: true, error }]);
  });
});

describe('output and status', () => {
  test('a row is shown before the question that follows it', async () => {
    const { terminal } = onTerminal('ask');
    await terminal.shows('Delete it?');
    expect(terminal.screen()).toMatch(/^NAME\nthe-row\nDelete it\?/);
  });

  test("a child's line follows the earlier lines in a slow pipe", () => {
    const { stdout } = bash('t overtake | (sleep 0.5; tail -n 2)');
    expect(stdout).toBe('line 29999\nchild\n');
  });

  test('a generator with no format is run, and its items are logged', () => {
    expect(bash('t plain').stdout).toBe('{ n: 0 }\n{ n: 1 }\n');
  });

  test.each([
    ['write', 141],
    ['endless', 0],
  ])('`%s | head -1` ends with %i', (name, status) => {
    expect(bash(`set -o pipefail; t ${name} | head -1`)).toMatchObject({ status, stderr: '' });
  });

  test('cli.run fails if its stdout cannot be written', async () => {
    const cli = tool({ run: ({ stdout }) => void stdout.write('text\n') });
    const stderr = { write: () => true };
    expect(await cli.run([], { stdout: createWriteStream('/dev/full'), stderr })).toBe(1);
  });

  test('process.exitCode counts for the run that set it, each time', async () => {
    const fail = command({
      async run() {
        await sleep(5);
        process.exitCode = 3;
        await sleep(20);
      },
    });
    const cli = tool({ commands: { fail, pass: command({ run: () => sleep(15) }) } });
    onTestFinished(() => {
      process.exitCode = undefined;
    });
    expect([await cli.run(['fail']), await cli.run(['fail'])]).toEqual([3, 3]);
    expect(await Promise.all([cli.run(['pass']), cli.run(['fail'])])).toEqual([0, 3]);
    expect(await Promise.all([cli.run(['fail']), cli.run(['pass'])])).toEqual([3, 0]);
  });

  test('a stream that MCP cuts short still fails for a later row', async () => {
    const { call } = await serve();
    expect(await call('lastFails', {})).toMatchObject({ isError: true });
  });
});

describe('sessions', () => {
  test('resources are closed when the MCP client leaves a slow handler', async () => {
    const { journal, call, client } = await serve();
    const cancel = new AbortController();
    call('stubborn', {}, { signal: cancel.signal }).catch(() => {});
    await journal.shows('ready');
    cancel.abort();
    await client.close();
    expect(journal.events()).toEqual(['open kept', 'close kept']);
  });

  test('Ctrl-D ends the shell while an interrupted command still sleeps', async () => {
    const { journal, terminal } = onTerminal('shell');
    await terminal.shows('t>');
    terminal.type('stubborn\r');
    await journal.shows('ready');
    terminal.type('\x03');
    await terminal.shows(/t>.*\n[\s\S]*t>$/);
    terminal.type('\x04');
    await terminal.shows('status');
    expect(journal.events()).toEqual(['open kept', 'close kept']);
  });

  test("an error in a session resource's close shows no secret", async () => {
    const { stderr } = bash('echo leak | t shell', { TOKEN: 'hunter2' });
    const { call, client, seen, logged } = await serve();
    await call('leak', {});
    await client.close();
    await logged('cannot log out');
    expect(stderr).toContain('cannot log out');
    expect(stderr + seen.stderr).not.toContain('hunter2');
  });

  const login = resource({ options: { '--user <name>': { required: true, prompt: 'User' } } });
  const api = resource({ lifetime: 'session', deps: { login }, open: ({ deps }) => deps.login });
  const who = command({ deps: { api }, run: ({ deps }) => console.log(deps.api.user) });
  const cli = tool({ name: 't', commands: { who, shell: shellCommand() } });

  test("the shell asks once for an option of a session resource's dependency", async () => {
    const script = `import { shellCommand } from '@cmdstack/appshell/command';
      import { command, main, resource, tool } from '@cmdstack/cmdln/tool';
      const login = resource({ options: { '--user <name>': { required: true, prompt: 'User' } } });
      const api = resource({ lifetime: 'session', deps: { login }, open: ({ deps }) => deps.login });
      const who = command({ deps: { api }, run: ({ deps }) => console.log('I am', deps.api.user) });
      const shell = shellCommand({ historyFile: '/dev/null' });
      main(tool({ name: 't', commands: { who, shell } }), { argv: ['', '', 'shell'] });`;
    const terminal = openTerminal(['node', '--input-type=module', '-e', script]);
    onTestFinished(terminal.close);
    for (const [prompt, keys] of [
      ['t>', 'who\r'],
      ['User:', 'ann\r'],
      [/I am ann\nt>/, 'who\r'],
    ]) {
      await terminal.shows(prompt);
      terminal.type(keys);
    }
    await terminal.shows(/I am ann\nt> who\nI am ann/);
    expect(terminal.screen().match(/User:/g)).toHaveLength(1);
  });

  test('runCli gives its fakes to the commands of a shell', async () => {
    const fakes = [api.fake({ user: 'fake' })];
    const result = await runCli(cli, ['shell'], { stdin: 'who\n', fakes });
    expect(result).toEqual({ status: 0, stdout: 'fake\n', stderr: '' });
  });

  test('many runs on one signal print no warning', () => {
    const script = `import { tool } from '@cmdstack/cmdln/tool';
      const cli = tool({ run: ({ signal }) => new Promise((done) => setTimeout(done, 20, signal)) });
      const { signal } = new AbortController();
      await Promise.all(Array.from({ length: 30 }, () => cli.run([], { signal })));`;
    expect(exec('node', ['--input-type=module', '-e', script])).toMatchObject({
      status: 0,
      stderr: '',
    });
  });
});
