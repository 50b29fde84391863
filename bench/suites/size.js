import { execFileSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { here, printTable } from '../measure.js';

const PACKAGES = [
  ['@cmdstack/tokenizer', 'string-argv', 'shlex', 'shell-quote'],
  ['@cmdstack/completion'],
  ['@cmdstack/options', 'arg', 'mri', 'dashdash'],
  ['@cmdstack/cmdln', 'cac', 'citty', '@stricli/core', 'commander', 'yargs', 'cmdln'],
  ['@cmdstack/appshell', '@cmdstack/mcp'],
].flat();

function packed(name) {
  const cwd = realpathSync(here(`node_modules/${name}`));
  const report = execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });
  return Object.values(JSON.parse(report))[0].size;
}

function bundled(contents) {
  const stdin = { contents, resolveDir: here('programs/start') };
  const settings = {
    bundle: true,
    minify: true,
    platform: 'node',
    format: 'esm',
    write: false,
    logLevel: 'error',
  };
  return buildSync({ stdin, ...settings }).outputFiles[0].contents;
}

export default function size() {
  const rows = PACKAGES.map((name) => {
    const bundle = bundled(`import * as all from '${name}'; console.log(all);`);
    return [
      name,
      ...[packed(name), bundle.length, gzipSync(bundle).length].map((bytes) =>
        (bytes / 1000).toFixed(1),
      ),
    ];
  });
  printTable(
    'Size, in kB',
    ['package', 'packed, alone', 'minified, with dependencies', 'the same, gzipped'],
    rows,
  );
  printTable(
    'A program of one command, bundled and minified, in kB',
    ['program', 'size'],
    ['script', 'tool', 'new-cmdln', 'cac', 'commander', 'yargs'].map((name) => [
      name,
      (bundled(`import './${name}.js';`).length / 1000).toFixed(1),
    ]),
  );
}
