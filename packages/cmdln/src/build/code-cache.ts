// The plugin that puts the launcher in the place of a bundle's entry.

import launcher from './code-cache.launcher.cjs';
import { IMPORTER, withoutImports } from './dynamic-imports.js';

/** The members of a plugin's context, and of a file of the bundle, that Rollup and rolldown share. */
interface Bundler {
  parse(code: string): unknown;
  emitFile(file: { type: 'asset'; fileName: string; source: string }): unknown;
}

interface Chunk {
  readonly type: string;
  readonly fileName: string;
  readonly isEntry?: boolean;
  code: string;
}

function hashOf(chunks: readonly Chunk[]): string {
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256');
  for (const { code } of chunks) hash.update(code);
  return hash.digest('hex').slice(0, 16);
}

/** The hashbang and the link to the source map stay with the file's name. */
function launcherFor(entry: Chunk, settings: object): string {
  const [hashbang = ''] = /^#!.*\n/.exec(entry.code) ?? [];
  const [link = ''] = /^\/\/# sourceMappingURL=(?!data:).*\n?$(?![\s\S])/m.exec(entry.code) ?? [];
  return hashbang + launcher.replace('BUILD', () => JSON.stringify(settings)) + link;
}

function addLaunchers(bundler: Bundler, chunks: readonly Chunk[]): void {
  const { basename, dirname, join, relative } = process.getBuiltinModule('node:path').posix;
  const emit = (fileName: string, source: string) =>
    bundler.emitFile({ type: 'asset', fileName, source });
  const uncached = new Set<Chunk>();
  const importers = new Set<string>();
  for (const chunk of chunks) {
    const { code, hidesImport } = withoutImports(chunk.code, (text) => bundler.parse(text));
    if (hidesImport) uncached.add(chunk);
    if (code !== chunk.code) importers.add(join(dirname(chunk.fileName), IMPORTER.name));
    chunk.code = code;
  }
  for (const fileName of importers) emit(fileName, IMPORTER.source);

  const build = hashOf(chunks);
  const cached = chunks.filter((chunk) => !chunk.isEntry && !uncached.has(chunk));
  for (const entry of chunks.filter(({ isEntry }) => isEntry)) {
    const program = `${entry.fileName.replace(/\.\w+$/, '')}.program.cjs`;
    emit(program, entry.code);
    entry.code = launcherFor(entry, {
      build,
      program: basename(program),
      chunks: cached.map(({ fileName }) => relative(dirname(entry.fileName), fileName)),
      isPlain: uncached.has(entry),
    });
  }
}

/**
 * A plugin for rolldown and Rollup. It makes the entry of a CommonJS bundle a small launcher, which keeps
 * V8's compiled code between runs: `plugins: [codeCache()]`.
 */
export function codeCache(): {
  /** What the bundler calls it in messages. */
  readonly name: string;
} {
  const generateBundle = {
    order: 'post',
    handler(this: Bundler, { format }: { format: string }, bundle: Record<string, Chunk>): void {
      if (format !== 'cjs')
        throw new TypeError(`codeCache: the format must be "cjs", not "${format}"`);
      addLaunchers(
        this,
        Object.values(bundle).filter(({ type }) => type === 'chunk'),
      );
    },
  };
  const plugin = { name: 'cmdstack-code-cache', generateBundle };
  return plugin;
}
