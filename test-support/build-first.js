// Tests import the built packages, so a run of one package's tests builds it first.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PACKAGES = fileURLToPath(new URL('../packages', import.meta.url));
const layers = readdirSync(PACKAGES).map((name) => join(PACKAGES, name));

/** Declarations take most of a build's time, and only these tests read them. */
const READS_DECLARATIONS =
  /\/(?:(?:api|compiler|docs|key-table|loading|releases)|install\/test\/[\w-]+)\.test\.js$/;

function build(env) {
  const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
  execSync(`turbo run build --filter=${name}... --output-logs=errors-only`, {
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
}

/** A build empties `dist`. The last declarations are put back, because an editor reads them. */
function buildCode() {
  const declarations = layers
    .map((layer) => join(layer, 'dist'))
    .filter(existsSync)
    .flatMap((dist) => readdirSync(dist).map((name) => join(dist, name)))
    .filter((file) => /\.d\.c?ts$/.test(file))
    .map((file) => [file, readFileSync(file)]);
  try {
    build({ NO_DECLARATIONS: '1' });
  } finally {
    for (const [file, text] of declarations.filter(([file]) => !existsSync(file))) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
  }
}

function buildFor(files, { testNamePattern }) {
  // Of the docs' tests, a name picks a page's examples, which only run.
  const isPage = (file) => testNamePattern && file.endsWith('docs.test.js');
  if (files.some((file) => READS_DECLARATIONS.test(file) && !isPage(file))) build();
  else buildCode();
}

export default function buildFirst(project) {
  // turbo has started the tests, and so has built the packages.
  if (process.env.TURBO_HASH) return;
  buildFor(project.vitest.state.getPaths(), project.globalConfig);
  if (!project.globalConfig.watch) return;

  project.vite.watcher.add(layers.map((layer) => join(layer, 'src')));
  project.onTestsRerun((tests) => {
    try {
      buildFor(
        tests.map(({ moduleId }) => moduleId),
        project.vitest.config,
      );
    } catch {
      // The build has printed its error, and the watch goes on.
    }
  });
}
