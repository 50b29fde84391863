// Lays config files over each other, and finds the file that each key came from.

import { expandHome, isSection, kebabCase } from '@cmdstack/options/internal';
import { refuseFormat1 } from '../model/brand.js';
import {
  type Config,
  FILE_OF,
  type KeyInFile,
  type SourcedConfig,
} from '../model/config-source.js';
import type { ToolRecord } from '../model/records.js';
import {
  type FoundFile,
  fileError,
  type Layer,
  type Reading,
  readWithinLimits,
} from './read-file.js';
import { commandFor, withCurrentSections } from './sections.js';

/**
 * Merges two files' values. The stronger keys come first, because the first of two names for one
 * option wins. A `null` clears the weaker value, unless it is a section that holds only comments.
 */
function mergeValues(weaker: unknown, stronger: unknown, layer: Layer): unknown {
  if (!isSection(weaker) || !isSection(stronger)) return stronger;
  const merged = Object.entries(stronger).map(([key, value]) => {
    const under = Object.hasOwn(weaker, key) ? weaker[key] : undefined;
    const isEmptySection = value == null && isSection(under) && layer.isBlank(key);
    return [key, isEmptySection ? under : mergeValues(under, value, layer)];
  });
  return Object.fromEntries([
    ...merged,
    ...Object.entries(weaker).filter(([key]) => !Object.hasOwn(stronger, key)),
  ]);
}

/** Spells each section as the weaker files do. Under two spellings, one would hide the other whole. */
function respelled(weaker: unknown, stronger: unknown): unknown {
  if (!isSection(weaker) || !isSection(stronger)) return stronger;
  const sections = Object.keys(weaker).filter((key) => isSection(weaker[key]));
  const byName = new Map(sections.map((key) => [kebabCase(key), key]));
  const entries = Object.entries(stronger).map(([key, value]) => {
    const twin = isSection(value) && (sections.includes(key) ? key : byName.get(kebabCase(key)));
    return twin ? [twin, respelled(weaker[twin], value)] : [key, value];
  });
  return Object.fromEntries(entries);
}

/** A key of the merged values, as one file has it. */
interface Found {
  readonly path: readonly string[];
  readonly value: unknown;
}

/** The file may spell the key's sections in another case, or by old names. A name may hold a dot itself. */
function find(values: Config, key: string, tool: ToolRecord | undefined): Found | undefined {
  if (Object.hasOwn(values, key)) return { path: [key], value: values[key] };
  const steps = key.split('.');
  function under(name: string, section: Config, standsFor: string): Found | undefined {
    const count = standsFor.split('.').length;
    if (kebabCase(steps.slice(0, count).join('.')) !== kebabCase(standsFor)) return undefined;
    if (count === steps.length) return { path: [name], value: section };
    const inner = find(section, steps.slice(count).join('.'), commandFor(tool, name)?.tool);
    return inner && { ...inner, path: [name, ...inner.path] };
  }
  const sections = Object.entries(values).filter((entry): entry is [string, Config] =>
    isSection(entry[1]),
  );
  const search = (nameFor: (name: string) => string) =>
    sections.map(([name, section]) => under(name, section, nameFor(name))).find(Boolean);
  return search((name) => name) ?? search((name) => commandFor(tool, name)?.name ?? name);
}

class Layers {
  /** The strongest first. */
  readonly #layers: Layer[] = [];
  #merged: unknown = {};

  constructor(private readonly reading: Reading) {}

  get #tool() {
    return this.reading.reader.tool as ToolRecord | undefined;
  }

  add(layer: Layer): void {
    this.#layers.unshift(layer);
    const values = respelled(this.#merged, withCurrentSections(layer.values, this.#tool));
    this.#merged = mergeValues(this.#merged, values, layer);
  }

  get config(): SourcedConfig {
    return { ...(this.#merged as Config), [FILE_OF]: (key) => this.#fileFor(key) };
  }

  #strongest(key: string): (Found & { readonly layer: Layer }) | undefined {
    for (const layer of this.#layers) {
      const found = find(layer.values, key, this.#tool);
      if (found) return { ...found, layer };
    }
    return undefined;
  }

  /** The same value for a text option. Each key of a map may come from another file. */
  #asWritten(key: string, value: unknown): unknown {
    if (typeof value === 'string') return value;
    if (isSection(value)) {
      return Object.fromEntries(
        Object.entries(value).map(([name, item]) => [
          name,
          this.#asWritten(`${key}.${name}`, item),
        ]),
      );
    }
    const found = this.#strongest(key);
    if (!found) return value;
    try {
      return found.layer.asWritten(found.path, value);
    } catch (error) {
      throw fileError(found.layer, (error as Error).message);
    }
  }

  #fileFor(key: string): KeyInFile | undefined {
    const { dirname, resolve } = process.getBuiltinModule('node:path');
    const { env, allowsUnknownKeys } = this.reading;
    const found = this.#strongest(key);
    if (!found) return undefined;
    const { file, name } = found.layer;
    return {
      ...{ spells: refuseFormat1 },
      name,
      path: file,
      key: found.path.join('.'),
      allowsUnknownKeys,
      asWritten: (value) => this.#asWritten(key, value),
      whole: () => found.value,
      resolve(path) {
        // As on a command line, `-` is left for the standard streams.
        if (path === '' || path === '-') return path;
        const expanded = expandHome(path, env);
        return expanded === path ? resolve(dirname(file), path) : expanded;
      },
    };
  }
}

/** `files` has the weakest first. */
export async function readFiles(
  files: readonly FoundFile[],
  reading: Reading,
): Promise<SourcedConfig> {
  const layers = new Layers(reading);
  for (const file of files) {
    const layer = await readWithinLimits(file, reading).catch(reading.reader.skip);
    if (layer) layers.add(layer);
  }
  return layers.config;
}
