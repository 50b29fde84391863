// The transaction recipe, on a PostgreSQL server of the test's own.
import { chownSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { exec, has, scratch, start } from '../../test-support/programs.js';
import { blockWith, homeWith } from './recipes.js';

/** Debian keeps the server's programs off the path. */
function serverProgram(name) {
  const versions = '/usr/lib/postgresql';
  return existsSync(versions) ? join(versions, readdirSync(versions).at(-1), 'bin', name) : name;
}

describe.runIf(has(serverProgram('initdb')))('the transaction recipe', () => {
  const folder = scratch();
  const DATABASE_URL = `postgres://bank@/postgres?host=${folder}`;
  const pool = new pg.Pool({ connectionString: DATABASE_URL });
  const rows = async (query) => (await pool.query({ text: query, rowMode: 'array' })).rows.flat();
  const payments = () => rows('select amount from payments');
  let server;

  beforeAll(async () => {
    // The server refuses to run as root.
    const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
    if (user.uid) chownSync(folder, user.uid, user.gid);
    const settings = { ...user, cwd: folder };
    const made = exec(
      serverProgram('initdb'),
      ['-D', 'data', '-U', 'bank', '-A', 'trust', '-N'],
      settings,
    );
    expect(made).toMatchObject({ status: 0 });
    server = start(
      serverProgram('postgres'),
      ['-D', 'data', '-k', folder, '-h', '', '-F'],
      settings,
    );
    await vi.waitFor(() => rows('select 1'), 30_000);
    await pool.query('create table payments (amount integer check (amount > 0))');
  });
  beforeEach(() => pool.query('delete from payments'));
  afterAll(async () => {
    await pool.end();
    // The pool's connections may still be closing. SIGTERM waits for them, and SIGINT would fail them.
    server?.child.kill('SIGTERM');
    await server?.ended;
  });

  function pay(amounts, edit = (code) => code) {
    const code = edit(blockWith('// bank.js\n')).replace("'cmdstack'", "'@cmdstack/cmdln/tool'");
    const { cwd, env } = homeWith('bank.js', { 'bank.js': code });
    return start('node', ['bank.js', 'pay', ...amounts], { cwd, env: { ...env, DATABASE_URL } });
  }

  test('commits all of the payments, or none', async () => {
    expect(await pay(['5', '7']).ended).toMatchObject({ status: 0 });
    expect(await pay(['9', '0']).ended).toMatchObject({ status: 1 });
    expect(await payments()).toEqual([5, 7]);
  });

  test('fails if the handler has caught an error that spoiled the transaction', async () => {
    const catching = (code) => code.replace('[amount])', '[amount]).catch(() => {})');
    expect(await pay(['9', '0'], catching).ended).toMatchObject({
      status: 1,
      stderr: 'bank pay: error: the transaction was rolled back\n',
    });
  });

  /** Presses Ctrl-C while the first insert waits for a lock, and frees that once the rollback waits too. */
  async function interrupted(edit) {
    const holder = await pool.connect();
    await holder.query('begin; lock table payments');
    const announcing = (code) => edit(code).replace('isOver = true;', "$& console.log('ending');");
    const { child, printed, ended } = pay(['1', '2', '3'], announcing);
    const waiting = () => rows('select count(*)::int from pg_locks where not granted');
    await expect.poll(waiting, { timeout: 30_000 }).toEqual([1]);
    child.kill('SIGINT');
    await printed('ending');
    await holder.query('commit');
    holder.release();
    expect((await ended).signal).toBe('SIGINT');
  }

  test('leaves no row after Ctrl-C', async () => {
    await interrupted((code) => code);
    expect(await payments()).toEqual([]);
  });

  test('needs its handle for that', async () => {
    await interrupted((code) => code.replace(/signal.throwIfAborted.*\n.*\n/, ''));
    await expect.poll(payments).toContain(2);
  });
});
