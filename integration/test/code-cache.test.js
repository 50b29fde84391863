// A program that was built with codeCache(), held to the same program built without it.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { codeCache } from '@cmdstack/cmdln/build';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { rolldown } from 'rolldown';
import { rollup } from 'rollup';
import { describe, expect, test } from 'vitest';
import { atHome, exec, nodes, ROOT, scratch } from '../../test-support/programs.js';

const SOURCES = {
  'main.js': `#!/usr/bin/env node
    export const shared = { count: 0 };
    const jobs = {
      hello: () => 'héllo one',
      main: () => [require.main === module, __filename === process.argv[1], module.id],
      stack: () => new Error('x').stack.split('\\n')[1],
      lazy: async () => [(await import('./lazy.js')).work(), (await import('./lazy.js')).work(), shared],
      broken: async () => [await import('./broken.js').catch(String), await import('./broken.js').catch(String)],
      user: async () => (await import(process.env.HOME + '/user.mjs')).default,
      near: async () => (await import('./lazy.js')).load('../../user.mjs'),
      hidden: async () => (await import('./hidden.js')).load(process.env.HOME + '/user.mjs'),
      crash: () => { process.exitCode = 3; },
    };
    Promise.all(process.argv.slice(2).map((job) => jobs[job]?.())).then((all) => console.log(JSON.stringify(all)));`,
  'lazy.js': `import { shared } from './main.js';
    export const work = () => [++shared.count, new Error('x').stack.split('\\n')[1], require.main === module];
    export const load = async (file) => (await import(file)).default;`,
  'broken.js': "throw new Error('broken');",
  'hidden.js': `export const load = async (file) => (await new Function('f', 'return import(f)')(file)).default;`,
  'user.mjs': "export default 'theirs';",
};
const ALL = 'hello main stack lazy broken user near hidden crash'.split(' ');

async function build(
  home,
  { bundler = rolldown, entries = ['main.js'], plugins = [codeCache()], ...output } = {},
) {
  const platform = bundler === rolldown && { platform: 'node' };
  const bundle = await bundler({
    input: entries.map((name) => join(home, name)),
    plugins,
    onLog() {},
    ...platform,
  });
  fs.rmSync(join(home, 'dist'), { recursive: true, force: true });
  const names = { entryFileNames: '[name].cjs', chunkFileNames: 'chunks/[name].cjs' };
  await bundle.write({ dir: join(home, 'dist'), format: 'cjs', ...names, ...output });
}

/** A home with the built program. */
async function built(settings) {
  const home = scratch(SOURCES);
  await build(home, settings);
  const env = { ...atHome(home), XDG_CACHE_HOME: undefined, NODE_OPTIONS: undefined };
  const root = join(home, '.cache/cmdstack-code');
  const main = join(home, 'dist/main.cjs');
  const entries = () =>
    fs.existsSync(root)
      ? fs.readdirSync(root, { recursive: true }).map((each) => join(root, each))
      : [];
  return {
    home,
    main,
    env,
    root,
    entries,
    /** The files that hold code. */
    caches: () =>
      entries().filter((file) => fs.statSync(file).isFile() && fs.statSync(file).size > 0),
    run: (words, { node = process.execPath, flags = [], ...more } = {}) =>
      exec(node, [...flags, main, ...words], { env: { ...env, ...more } }),
  };
}

const HELLO = { status: 0, stdout: '["héllo one"]\n', stderr: '' };

describe.each([
  ['rolldown', rolldown],
  ['Rollup', rollup],
])('with %s', (_, bundler) => {
  test.each(nodes())(
    'a program does on Node %s what it does without the plugin',
    async (_, node) => {
      const { home, run, caches } = await built({ bundler, plugins: [], sourcemap: true });
      const mapping = { node, flags: ['--enable-source-maps'] };
      const [expected, mapped] = [run(ALL, { node }), run(ALL, mapping)];
      expect([expected.status, expected.stdout]).toEqual([
        3,
        expect.stringMatching(/(theirs.*){3}/),
      ]);
      await build(home, { bundler, sourcemap: true });
      expect([run(ALL, mapping), caches()]).toEqual([mapped, []]);
      expect([run(ALL, { node }), run(ALL, { node })]).toEqual([expected, expected]);
      expect(caches().length).toBeGreaterThan(2);
    },
  );

  test('a program is executable, and it and a library beside it keep their named exports', async () => {
    const home = scratch({
      'main.js': '#!/usr/bin/env node\nexport const one = 1;',
      'library.js': 'export const two = 2;',
      'use.mjs': `import { one } from './dist/main.cjs';
        import { two } from './dist/library.cjs';
        console.log(one, two);`,
    });
    await build(home, { bundler, entries: ['main.js', 'library.js'] });
    expect(exec(join(home, 'dist/main.cjs'), [], { env: { XDG_CACHE_HOME: home } }).status).toBe(0);
    expect(exec(process.execPath, [join(home, 'use.mjs')]).stdout).toBe('1 2\n');
    expect(fs.existsSync(join(home, 'dist/library.program.cjs'))).toBe(false);
  });

  test('a function with an import() runs in a worker, and so does the text of one', async () => {
    const { home, run, caches } = await built({ bundler });
    const sources = {
      'main.js': `import { Worker } from 'node:worker_threads';
        const work = async (name) => console.log((await import(name)).sep);
        const inWorker = (callee) => new Worker('(' + callee + ')("node:path")', { eval: true });
        inWorker(work).on('exit', () => import('./hidden.js'));`,
      'hidden.js': `const Async = (async () => {}).constructor;
        new Async('console.log((await import("node:path")).delimiter)')();`,
    };
    for (const [name, text] of Object.entries(sources)) fs.writeFileSync(join(home, name), text);
    await build(home, { bundler });
    expect([run([]), run([])]).toEqual(Array(2).fill({ status: 0, stdout: '/\n:\n', stderr: '' }));
    expect(caches()).toHaveLength(1);
  });
});

test('a bundle that is not CommonJS is refused', async () => {
  await expect(built({ format: 'esm' })).rejects.toThrow('the format must be "cjs"');
});

test("the cache is its user's alone, and is used", async () => {
  const { run, entries, caches } = await built();
  run(['hello']);
  expect(entries().map((file) => fs.statSync(file).mode & 0o077)).toEqual([0, 0, 0]);
  // A run that could not use the cache writes it anew. One in fifty does so anyway.
  const times = [1, 2, 3, 4].map(() => run(['hello']) && fs.statSync(caches()[0]).ctimeMs);
  expect(new Set(times).size).toBeLessThan(4);
});

test('a source of the same length, a new build and another Node each get their own code', async () => {
  const { home, run, root } = await built();
  const edit = (file, from, to) =>
    fs.writeFileSync(join(home, file), fs.readFileSync(join(home, file), 'utf8').replace(from, to));
  run(['hello']);
  edit('dist/main.program.cjs', 'llo one', 'llo two');
  expect(run(['hello']).stdout).toContain('two');

  const [first] = fs.readdirSync(root);
  expect(first.endsWith(`-${process.version}-${process.arch}`)).toBe(true);
  edit('main.js', 'llo one', 'llo six');
  await build(home);
  expect(run(['hello']).stdout).toContain('six');
  expect(fs.readdirSync(root)).toEqual([expect.not.stringMatching(first)]);
});

test.each([
  ['cut short', (bytes) => bytes.subarray(0, -100)],
  ['empty', () => ''],
  [
    'changed',
    (bytes) =>
      Buffer.from(bytes.toString('latin1').replace('\xe9llo one', '\xe9llo two'), 'latin1'),
  ],
  [
    'scrambled',
    (bytes) => Buffer.from(bytes).fill(255, (bytes.length * 0.4) | 0, (bytes.length * 0.5) | 0),
  ],
])('a cache that is %s is replaced', async (_, damage) => {
  const { run, caches } = await built();
  run(['hello']);
  const [file] = caches();
  const damaged = Buffer.from(damage(fs.readFileSync(file)));
  expect(damaged.equals(fs.readFileSync(file))).toBe(false);
  fs.writeFileSync(file, damaged);
  expect(run(['hello'])).toEqual(HELLO);
  expect(damaged.equals(fs.readFileSync(file))).toBe(false);
});

test('a first run of --help does not keep later functions out of the cache', async () => {
  const { run, caches } = await built();
  run(['--help']);
  const [file] = caches();
  const { size } = fs.statSync(file);
  run(['hello']);
  expect(fs.statSync(file).size).toBeGreaterThan(size);
});

test('a home that is missing or read-only, and a full disk, change nothing', async () => {
  const { home, run, main, env, caches } = await built();
  for (const HOME of [undefined, 'relative', join(home, 'missing'), '/proc'])
    expect(run(['hello'], { HOME })).toEqual(HELLO);
  expect(fs.existsSync(join(home, 'missing'))).toBe(false);
  const limited = ['-c', 'ulimit -f 1; exec "$@"', 'sh', process.execPath, main, 'hello'];
  expect([exec('sh', limited, { env }), caches()]).toEqual([HELLO, []]);
});

test('many first runs at once leave one whole cache', async () => {
  const { main, env, run, caches } = await built();
  const start = () => promisify(execFile)(process.execPath, [main, 'hello'], { env });
  const outputs = await Promise.all(Array.from({ length: 12 }, start));
  expect(outputs).toEqual(Array(12).fill({ stdout: HELLO.stdout, stderr: '' }));
  expect([run(['hello']), caches().length]).toEqual([HELLO, 1]);
});

test("another user's cache is neither read nor written", async () => {
  const { home, main, run, caches } = await built();
  const asOther = `process.geteuid = () => ${process.geteuid() + 1};`;
  run(['hello']);
  // Both copies of the data are changed, as only someone who meant to could do.
  const [file] = caches();
  const source = fs.readFileSync(join(home, 'dist/main.program.cjs'));
  const data = fs.readFileSync(file).subarray(source.length).toString('latin1');
  const forged = Buffer.concat([
    source,
    Buffer.from(data.replaceAll('llo one', 'llo two'), 'latin1'),
  ]);
  fs.writeFileSync(file, forged);
  expect(run(['hello']).stdout).toContain('two');

  fs.writeFileSync(file, forged);
  fs.writeFileSync(main, fs.readFileSync(main, 'utf8').replace('\n', `\n${asOther}`));
  expect([run(['hello']), forged.equals(fs.readFileSync(file))]).toEqual([HELLO, true]);
  fs.rmSync(join(home, '.cache'), { recursive: true });
  expect([run(['hello']), fs.existsSync(join(home, '.cache'))]).toEqual([HELLO, false]);
});

test.each([
  { NODE_DISABLE_COMPILE_CACHE: '1' },
  { NODE_V8_COVERAGE: scratch() },
  { flags: ['--inspect=127.0.0.1:0'] },
  { NODE_OPTIONS: '--no-warnings --require node:fs' },
])('it is off with %j', async (settings) => {
  const { run, entries } = await built();
  expect([run(['hello'], settings).stdout, entries()]).toEqual([HELLO.stdout, []]);
});

test("a tool answers a Tab and serves MCP, whose server is the program's second start", async () => {
  const { home, run, main, env, caches } = await built();
  fs.symlinkSync(join(ROOT, 'integration/node_modules'), join(home, 'node_modules'));
  fs.writeFileSync(
    join(home, 'main.js'),
    `import { command, main, tool } from '@cmdstack/cmdln/tool';
    import { mcpCommand } from '@cmdstack/mcp';
    const go = command({ effect: 'read', args: { '[to]': { complete: () => ['far'] } }, run: () => console.log('gone') });
    main(tool({ name: 't', commands: { go, mcp: mcpCommand() } }));`,
  );
  await build(home, { codeSplitting: false, minify: true });
  for (const _ of ['cold', 'warm']) {
    expect(run(['__complete', 'go', '']).stdout).toContain('cmdstack:far');
    const client = new Client({ name: 'test', version: '1' });
    const server = { command: process.execPath, args: [main, 'mcp'], env: { HOME: env.HOME } };
    await client.connect(new StdioClientTransport(server));
    const { content } = await client.callTool({ name: 'go', arguments: {} });
    await client.close();
    expect(content[0].text).toContain('gone');
  }
  expect(caches()).not.toEqual([]);
});
