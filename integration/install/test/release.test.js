// The release steps of CONTRIBUTING.md, and then what a user does with the result.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connect } from '../../../packages/mcp/test/client.js';
import { bashOffers } from '../../../test-support/bash-offers.js';
import { exec, has, ROOT, scratch } from '../../../test-support/programs.js';
import { expectCompilesAndRuns, RELEASES, sourcesIn } from '../../test/release-programs.js';
import {
  expectTypeChecks,
  expectUsable,
  LAYERS,
  MINUTES,
  PACKAGES,
  plainEnv,
  repositoryNow,
  run,
  typedUse,
} from './projects.js';
import { startRegistry, VERDACCIO } from './registry.js';

const NAMES = ['cmdstack', ...[...LAYERS, 'kit', 'conan'].map((name) => `@cmdstack/${name}`)];
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

describe.runIf(has(VERDACCIO))('a release', { timeout: 10 * MINUTES }, () => {
  let registry;
  /** A project that has installed `cmdstack`, and the tarball that it got. */
  let app;
  let tarball;

  function local(cwd, line, env) {
    const settings = { cwd, env: { ...registry.env, ...env }, timeout: 10 * MINUTES };
    const { status, stdout, stderr } = exec('sh', ['-c', line], settings);
    expect(status, `${line}\n${stdout}\n${stderr}`).toBe(0);
    return stdout;
  }

  beforeAll(async () => {
    registry = await startRegistry();
    const repository = repositoryNow();
    // A manifest or an .npmrc could name another registry.
    expect(
      exec('git', ['grep', '-l', 'publishConfig', '--', '*package.json'], { cwd: repository })
        .stdout,
    ).toBe('');
    expect(run(repository, 'git', 'ls-files', '*.npmrc')).toBe('');
    expect(
      exec('pnpm', ['install', '--frozen-lockfile', '--prefer-offline'], {
        cwd: repository,
        timeout: 5 * MINUTES,
      }).status,
    ).toBe(0);
    const env = {
      PATH: process.env.PATH,
      // Only `cmdstack` is type-checked here. packed.test.js checks the declarations of the layers.
      NO_DECLARATIONS: '1',
      npm_config_store_dir: dirname(
        exec('pnpm', ['store', 'path'], { cwd: repository }).stdout.trim(),
      ),
      npm_config_manage_package_manager_versions: 'false',
    };
    local(repository, 'git config user.name test && git config user.email test@example.com');
    local(
      repository,
      'pnpm changeset version && git add -A && git commit --allow-empty -qm Release && pnpm release',
      env,
    );

    app = scratch({ 'package.json': '{ "type": "module" }' });
    local(app, 'npm install cmdstack');
    const packed = scratch();
    tarball = join(packed, local(packed, 'npm pack --silent cmdstack').trim());
  }, 15 * MINUTES);

  afterAll(() => registry?.stop());

  test('has every package at one version, which is 1.0.0 or later', () => {
    const versions = new Set(NAMES.map((name) => local(app, `npm view ${name} version`)));
    expect([...versions]).toEqual([expect.stringMatching(/^[1-9]/)]);
  });

  test('installs less than 5.5 MB', () => {
    expect(Number.parseInt(run(app, 'du', '-sk', 'node_modules'), 10) * 1024).toBeLessThan(5.5e6);
  });

  test('passes publint and Are The Types Wrong', () => {
    run('.', 'node_modules/.bin/publint', 'run', tarball, '--strict');
    run('.', 'node_modules/.bin/attw', tarball, '--no-definitely-typed');
  });

  test('has the short import names, and the long ones', () => {
    for (const name of LAYERS) {
      expectUsable(app, `cmdstack/${name}`, PACKAGES[name][1]);
      writeFileSync(join(app, `${name}.ts`), typedUse(`cmdstack/${name}`, PACKAGES[name][1]));
    }
    const { exports } = manifestIn(join(app, 'node_modules/cmdstack'));
    const entries = [
      ...Object.keys(exports).filter((path) => /^\.(?:\/\w+)?$/.test(path)),
      './options/script',
    ];
    writeFileSync(
      join(app, 'all.ts'),
      entries.map((path) => `import 'cmdstack${path.slice(1)}';\n`).join(''),
    );
    expectTypeChecks(app);
    const pairs = [
      ['config', 'cmdln/config'],
      ['testing', 'cmdln/testing'],
      ['docs', 'cmdln/docs'],
      ['prompts', 'cmdln/prompts'],
      ['shell', 'appshell/command'],
    ];
    for (const [short, long] of pairs)
      expect(
        run(app, 'node', '-p', `require('cmdstack/${short}') === require('cmdstack/${long}')`),
      ).toBe('true\n');
  });

  test.each(readdirSync(RELEASES))('compiles and runs the program for %s', (release) => {
    const cwd = join(app, release);
    cpSync(join(RELEASES, release), cwd, { recursive: true });
    for (const file of sourcesIn(cwd).map((each) => join(cwd, each)))
      writeFileSync(file, readFileSync(file, 'utf8').replaceAll("'@cmdstack/", "'cmdstack/"));
    for (const path of ['node_modules/zod', 'node_modules/commander'])
      cpSync(join(ROOT, 'integration', path), join(cwd, path), {
        recursive: true,
        dereference: true,
      });
    expectCompilesAndRuns(cwd, plainEnv);
  });

  test.each(['2025-11-25', '2026-07-28'])(
    'serves MCP %s with no further install',
    async (revision) => {
      const { client, call } = await connect(
        'node',
        [join(app, 'node_modules/.bin/conan'), 'mcp'],
        revision,
      );
      expect(JSON.stringify(await call('quest_list', {}).finally(() => client.close()))).toContain(
        'wheel-of-pain',
      );
    },
  );

  test('has the licence of each package that it bundles', () => {
    const installed = join(app, 'node_modules/cmdstack');
    const code = run(installed, 'sh', '-c', 'grep -rh --include=*.js "^// .*node_modules/" dist');
    const bundled = new Set(code.match(/(?<=node_modules\/)(?:@[^/]+\/)?[^./][^/]*/g));
    const listed = readFileSync(join(installed, 'THIRD-PARTY-NOTICES.txt'), 'utf8').split('\n');
    expect(bundled).toContain('@modelcontextprotocol/server');
    expect([...bundled].filter((name) => !listed.includes(name))).toEqual([]);
  });

  test.each(NAMES)('%s has no dead relative link', (name) => {
    const folder = scratch();
    local(folder, `tar xzf "$(npm pack --silent ${name})"`);
    const pages = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.md'));
    const dead = pages.flatMap((page) =>
      [...readFileSync(join(folder, page), 'utf8').matchAll(/\]\((?!https:)([^)#]+)/g)]
        .map(([, path]) => join(dirname(page), path))
        .filter((path) => !existsSync(join(folder, path))),
    );
    expect([pages.includes('package/README.md'), dead]).toEqual([true, []]);
  });

  test('goes from `npx cmdstack init` to a program that is installed', () => {
    const outer = scratch();
    local(outer, 'npx --yes cmdstack init notes');
    const folder = join(outer, 'notes');
    const { version } = manifestIn(join(app, 'node_modules/cmdstack'));
    expect(manifestIn(folder).devDependencies.cmdstack).toBe(`^${version}`);
    // The project's other tools are not in our registry, so cmdstack is named by its address there.
    const address = `${registry.url}cmdstack/-/cmdstack-${version}.tgz`;
    run(
      folder,
      'npm',
      'install',
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
      '--save-dev',
      address,
    );
    expect(run(folder, 'npm', 'run', '--silent', 'dev', '--', '--help')).toMatch(
      /add +Add a note\./,
    );
    expect(run(folder, 'npm', 'test')).toMatch(/1 passed/);
    const source = join(folder, 'src/cli.ts');
    writeFileSync(
      source,
      readFileSync(source, 'utf8').replace('completion:', 'more: completionCommand(), $&'),
    );
    run(folder, 'npm', 'pack');

    const cwd = scratch();
    run(cwd, 'npm', 'install', '--global', '--prefix', cwd, join(folder, 'notes-0.1.0.tgz'));
    const settings = {
      cwd,
      env: { PATH: `${cwd}/bin:${process.env.PATH}`, XDG_CACHE_HOME: cwd, XDG_STATE_HOME: cwd },
    };
    const notes = (line) => exec('notes', line.split(' '), settings);
    expect([notes('add Rest -t work').status, notes('list').stdout]).toEqual([0, 'work\tRest\n']);
    expect(notes('add a -t wrok')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Did you mean this?\n    work'),
    });
    expect(bashOffers(notes('completion bash').stdout, ['notes add -t w'], settings)).toEqual([
      ['work'],
    ]);
    const pages = readdirSync(join(folder, 'dist/docs')).filter((file) => file.endsWith('.1'));
    expect(pages).toContain('notes-more.1');
    expect(readdirSync(join(cwd, 'share/man/man1'))).toEqual(pages);
  });
});
