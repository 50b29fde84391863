// How a project depends on cmdstack.

import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** A spec that names a file is relative to the folder where it was written, so it is made absolute. */
export function anchored(spec: string, folder: string): string {
  const [, protocol = 'file:', path] = /^(file:|link:)(?!\/\/|~)(.*)/.exec(spec) ?? [];
  const isPath = /^\.{1,2}(?:[/\\]|$)|^[^:]+\.(?:tgz|tar\.gz)$/.test(spec);
  return path !== undefined || isPath ? protocol + resolve(folder, path ?? spec) : spec;
}

function specIn(folder: string): unknown {
  try {
    const { dependencies, devDependencies } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\ufeff/, ''),
    );
    return dependencies?.cmdstack ?? devDependencies?.cmdstack;
  } catch {
    return undefined;
  }
}

/**
 * The spec in the nearest package.json that has one, from `folder` up, if that is a path or a URL. This kit
 * has then probably come from there, and its version may be on no registry.
 */
export function unpublishedSpec(folder: string): string | undefined {
  const spec = specIn(folder);
  if (typeof spec === 'string')
    return /[:/]|\.tgz$/.test(spec) ? anchored(spec, folder) : undefined;
  return dirname(folder) === folder ? undefined : unpublishedSpec(dirname(folder));
}
