// Gives chunks to codeCache() as a bundler would, and runs its launcher in this process.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { codeCache } from '@cmdstack/cmdln/build';
import { parseAst } from 'vitest/node';
import { scratch } from '../../../test-support/programs.js';

/** The files of the bundle, and the plugin's messages. The chunks in `lib/` are not entries. */
export function generate(codes, output) {
  const chunks = Object.entries(codes).map(([fileName, code]) => ({
    type: 'chunk',
    fileName,
    code,
    isEntry: !fileName.startsWith('lib/'),
    facadeModuleId: fileName,
  }));
  const bundle = { ...chunks, asset: { type: 'asset', fileName: 'notes.txt' } };
  const [files, messages] = [{}, []];
  const bundler = {
    parse: parseAst,
    emitFile: ({ fileName, source }) => Object.assign(files, { [fileName]: source }),
    getModuleInfo: (id) => ({ exports: codes[id].match(/(?<=exports\.)\w+/g) }),
    info: (message) => messages.push(message),
  };
  codeCache().generateBundle.handler.call(bundler, { format: 'cjs', ...output }, bundle);
  for (const { fileName, code } of chunks) files[fileName] = code;
  return { files, messages, bundle };
}

/** A built program, whose `launch()` gives its exports. What it is given replaces members of `process`. */
export function built(codes, output) {
  const [dist, home] = [scratch(), scratch()];
  const rebuild = (codes) => {
    for (const [name, text] of Object.entries(generate(codes, output).files)) {
      mkdirSync(dirname(join(dist, name)), { recursive: true });
      writeFileSync(join(dist, name), text);
    }
  };
  rebuild(codes);

  function launch({ entry = 'main.cjs', words = [], isMain = true, env, ...members } = {}) {
    const filename = join(dist, entry);
    const module = Object.assign(new Module(filename), { filename });
    const require = Object.assign(createRequire(filename), { main: isMain ? module : undefined });
    for (const key of Object.keys(require.cache))
      if (key.startsWith(dist)) delete require.cache[key];
    const listeners = {};
    const own = {
      ...{
        platform: 'linux',
        arch: 'x64',
        version: 'v20.19.0',
        versions: {},
        execArgv: [],
        pid: 1,
      },
      argv: ['node', filename, ...words],
      env: { HOME: home, ...env },
      geteuid: process.geteuid,
      on: (event, listener) => Object.assign(listeners, { [event]: listener }),
      ...members,
    };
    const scope = {
      exports: module.exports,
      require,
      module,
      __filename: filename,
      __dirname: dirname(filename),
      process: own,
    };
    const text = readFileSync(filename, 'utf8').replace(/^#!/, '//');
    new Function(...Object.keys(scope), text)(...Object.values(scope));
    listeners.exit?.();
    return module.exports;
  }
  return { dist, home, root: join(home, '.cache/cmdstack-code'), launch, rebuild };
}
