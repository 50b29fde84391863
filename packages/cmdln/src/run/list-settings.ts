// The work of `configCommand()`: reads the options of every command from variables and config alone.

import {
  BaseParser,
  isAdded,
  keyOfSpec,
  type OptionEntry,
  type OptionParseError,
  type ParsedOptions,
  type ParseInput,
  sourceOf,
} from '@cmdstack/options/internal';
import { nameOf, resourcesUnder } from '../config/keys.js';
import { commandConfig, resourceConfig } from '../config/sections.js';
import { loadAll } from '../model/commands.js';
import { OptionError } from '../model/errors.js';
import { isOption, ownerOf } from '../model/options.js';
import { optionsAt, withVariables } from '../model/options-in-scope.js';
import type { CommandRecord, Scope } from '../model/records.js';
import { childScope, scopePath } from '../model/scope.js';
import { loadConfig } from './load-config.js';
import { parseWords } from './parse-words.js';
import { toolParser, valueIn } from './read-setting.js';

export interface Setting {
  readonly key: string;
  readonly value: unknown;
  /** A variable's name, a file's path, `config` for an object of the program's, or `default`. */
  readonly source: string;
}

function without<Value>(
  values: Readonly<Record<string, Value>>,
  isCulprit: (key: string) => boolean,
) {
  return Object.fromEntries(Object.entries(values).filter(([key]) => !isCulprit(key)));
}

export class SettingsList {
  readonly settings: Setting[] = [];
  /** What could not be read. All the rest is still listed. */
  readonly problems: Error[] = [];

  constructor(private readonly withDefaults: boolean) {}

  /** `words` set the tool's own options, one of which may name a file. */
  async addRoot(root: Scope, words: readonly string[]): Promise<void> {
    await loadAll(root.tool).catch(this.#note);
    await this.#addTool(root, words);
    for (const resource of resourcesUnder(root.tool)) {
      const options = withVariables(root, resource.options, root.tool.definition.envPrefix);
      this.#addOptions(root, [], options, resourceConfig(root, resource.options));
    }
  }

  #note = (error: Error): undefined => void this.problems.push(error);

  async #addTool(scope: Scope, words: readonly string[]): Promise<void> {
    const path = scopePath(scope).flatMap(({ key }) => key ?? []);
    const config = await loadConfig(scope, toolParser(scope), words, this.#note).catch(this.#note);
    this.#addOptions(scope, path, optionsAt(scope), config);
    for (const listed of scope.tool.commands.values()) {
      const record = listed.loaded ?? listed;
      if (record.definition.skipsSetup || record.load) continue;
      if (record.tool) await this.#addTool(childScope(scope, record.name, record.tool), []);
      else
        this.#addOptions(
          scope,
          [...path, record.name],
          optionsAt(scope, record),
          this.#section(scope, record),
        );
    }
  }

  #section(scope: Scope, record: CommandRecord): ParseInput | undefined {
    try {
      return commandConfig(scope, record);
    } catch (error) {
      return this.#note(error as Error);
    }
  }

  #addOptions(
    scope: Scope,
    path: readonly string[],
    entries: readonly OptionEntry[] = [],
    input: ParseInput = {},
  ): void {
    const specs = entries.filter(isOption);
    const labels = new Map<string, string>();
    const parser = new BaseParser({ options: specs, strict: scope.tool.definition.strict });
    const opts = this.#parse(scope, parser, { ...input, internal: { ...input.internal, labels } });
    const seen = new Set<string>();
    for (const spec of specs.filter((each) => !ownerOf(each))) {
      const key = keyOfSpec(spec);
      const from = opts && !seen.has(key) ? sourceOf(opts, key) : undefined;
      seen.add(key);
      const label = labels.get(key) as string;
      const isShownDefault =
        from === 'default' && this.withDefaults && !spec.hidden && !isAdded(spec);
      if (from !== 'env' && from !== 'config' && !isShownDefault) continue;
      const file = from === 'config' ? input.internal?.fileOf?.(label)?.name : undefined;
      this.settings.push({
        key: [...path, nameOf(spec)].join('.'),
        value: spec.secret ? '***' : valueIn(opts as object, spec),
        source: from === 'env' ? label : (file ?? (from as string)),
      });
    }
  }

  /** Notes each variable or key that is wrong, and tries again without it. */
  #parse(scope: Scope, parser: BaseParser, input: ParseInput): ParsedOptions | undefined {
    try {
      return parseWords(scope, parser, [], { ...input, partial: true }).opts;
    } catch (error) {
      this.#note(error as Error);
      const { option = '' } = (
        error instanceof OptionError ? error.cause() : {}
      ) as OptionParseError;
      const { env = scope.run.env, config = {}, configName } = input;
      const rest = {
        env: without(env, (name) => name === option),
        config: without(config, (key) => `${option}.`.startsWith(`${configName}.${key}.`)),
      };
      const size = (...all: object[]) => all.flatMap(Object.keys).length;
      const isLess = size(rest.env, rest.config) < size(env, config);
      return isLess ? this.#parse(scope, parser, { ...input, ...rest }) : undefined;
    }
  }
}
