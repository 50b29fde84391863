// Puts the launcher in the place of each program of a bundle.

import launcher from './code-cache.launcher.cjs';
import { IMPORTER, importOffsets } from './dynamic-imports.js';

/** The members of a plugin's context, and of a file of the bundle, that Rollup and rolldown share. */
export interface Bundler {
  parse(code: string): unknown;
  emitFile(file: { type: 'asset'; fileName: string; source: string }): unknown;
  getModuleInfo(id: string): { readonly exports: readonly string[] | null } | null;
  info(message: string): void;
}

export interface Chunk {
  readonly type: string;
  readonly fileName: string;
  readonly isEntry?: boolean;
  readonly facadeModuleId: string;
  code: string;
}

export const hasHashbang = ({ code }: Chunk): boolean => code.startsWith('#!');

/** An entry with exports and no hashbang is a library, unless the bundle would then have no program. */
function programsOf(bundler: Bundler, chunks: readonly Chunk[]): Chunk[] {
  const entries = chunks.filter(({ isEntry }) => isEntry);
  const programs = entries.filter(
    (entry) => hasHashbang(entry) || !bundler.getModuleInfo(entry.facadeModuleId)?.exports?.length,
  );
  return programs.length > 0 ? programs : entries;
}

function hashOf(chunks: readonly Chunk[]): string {
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256');
  for (const { code } of chunks) hash.update(code);
  return hash.digest('hex').slice(0, 16);
}

/** The hashbang and the link to the source map stay with the file's name. */
function launcherFor(
  entry: Chunk,
  settings: { program: string } & Record<string, unknown>,
): string {
  const [hashbang = ''] = /^#!.*\n/.exec(entry.code) ?? [];
  const [link = ''] = /^\/\/# sourceMappingURL=(?!data:).*\n?$(?![\s\S])/m.exec(entry.code) ?? [];
  // For an `import`, Node finds the names of the exports by reading this line.
  const exports = `0 && (module.exports = require(${JSON.stringify(`./${settings.program}`)}));\n`;
  return hashbang + launcher.replace('BUILD', () => JSON.stringify(settings)) + exports + link;
}

export function addLaunchers(bundler: Bundler, chunks: readonly Chunk[], isMapped: boolean): void {
  const { basename, dirname, join, relative } = process.getBuiltinModule('node:path').posix;
  const emit = (fileName: string, source: string) =>
    bundler.emitFile({ type: 'asset', fileName, source });
  const importers = new Set<string>();
  const offsetsOf = (fileName: string, code: string) => {
    const offsets = importOffsets(code, (text) => bundler.parse(text));
    if (!offsets) bundler.info(`${fileName} is not cached, as a string in it has an import()`);
    else if (offsets.length > 0) importers.add(join(dirname(fileName), IMPORTER.name));
    return offsets;
  };

  const build = hashOf(chunks);
  const shared = chunks
    .filter(({ isEntry }) => !isEntry)
    .map(({ fileName, code }) => [fileName, offsetsOf(fileName, code)] as const);
  for (const entry of programsOf(bundler, chunks)) {
    const program = `${entry.fileName.replace(/\.\w+$/, '')}.program.cjs`;
    // The launcher may write on the first line, so that must hold no code.
    const head = isMapped || hasHashbang(entry) ? '' : '// The launcher starts this.\n';
    const code = head + entry.code;
    emit(program, code);
    const files = [...shared, [program, offsetsOf(entry.fileName, code)] as const];
    entry.code = launcherFor(entry, {
      build,
      program: basename(program),
      isMapped,
      imports: Object.fromEntries(
        files.map(([fileName, offsets]) => [relative(dirname(entry.fileName), fileName), offsets]),
      ),
    });
  }
  for (const fileName of importers) emit(fileName, IMPORTER.source);
}
