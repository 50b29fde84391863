// Cuts a tool's config into the values for its own options, and a section for each subcommand.
import {
  type OptionEntry,
  OptionParseError,
  type ParseErrorCode,
  type ParseInput,
} from '@cmdstack/options';
import { OptionError } from '../errors/error-classes.js';
import { namesOf, onlyAsks } from '../spec/built-in-options.js';
import type { CommandRecord } from '../spec/command-record.js';
import { FILE_OF, isSection, type SourcedConfig } from '../spec/config-source.js';
import type { Config } from '../spec/tool-settings.js';
import { lineage, type Scope } from './scope.js';

function nameOf(scope: Scope, ...last: string[]): string {
  return ['config', ...lineage(scope).flatMap(({ key }) => key ?? []), ...last].join('.');
}

/** The file that a label such as `config.db.limit` stands for a key of, and the key as that file has it. */
function sourceOf(scope: Scope, label: string): { file: string; key: string } | undefined {
  for (const each of lineage(scope)) {
    const start = `${nameOf(each)}.`;
    const key = label.slice(start.length);
    const file =
      label.startsWith(start) && (each.config as SourcedConfig | undefined)?.[FILE_OF]?.(key);
    if (file) return { file, key };
  }
  return undefined;
}

/** The same error, in terms of the file that holds the key at fault. */
export function blame(scope: Scope, error: OptionParseError): OptionParseError {
  const labels = [error.option, ...(error.message.match(/(?<=")config\.[^"]*/g) ?? [])];
  const file = labels.map((label) => sourceOf(scope, label)?.file).find(Boolean);
  if (!file) return error;
  const inFile = error.message
    .replace('unknown config key: ', 'unknown key ')
    .replace(/^arg for /, '')
    .replace(/"(config\.[^"]*)"/g, (_, label) => `"${sourceOf(scope, label)?.key ?? label}"`);
  return new OptionParseError(error.code, error.option, `${file}: ${inFile}`, error.suggestions);
}

function refuse(scope: Scope, code: ParseErrorCode, label: string, message: string): never {
  throw new OptionError(blame(scope, new OptionParseError(code, label, message)));
}

function demandSection(scope: Scope, label: string, value: unknown): void {
  if (value == null || isSection(value)) return;
  refuse(scope, 'InvalidValue', label, `"${label}" is not an object: ${JSON.stringify(value)}`);
}

function sectionOf({ config = {} }: Scope, name: string): Config | undefined {
  const section = Object.hasOwn(config, name) ? config[name] : undefined;
  return isSection(section) ? section : undefined;
}

/** A key such as `version` must not turn every run into a question. */
function asInput(
  scope: Scope,
  config: Config,
  configName: string,
  options: readonly OptionEntry[] = [],
): ParseInput {
  const reserved = options
    .filter(onlyAsks)
    .flatMap(namesOf)
    .find((name) => Object.hasOwn(config, name));
  if (reserved === undefined) return { config, configName };
  const label = `${configName}.${reserved}`;
  return refuse(scope, 'UnknownConfigKey', label, `unknown config key: "${label}"`);
}

export function commandConfig(scope: Scope, { name, facts }: CommandRecord): ParseInput {
  return asInput(scope, sectionOf(scope, name) ?? {}, nameOf(scope, name), facts.options);
}

/** Lays the parent's section over a tool's `own` config, and keeps the result for its commands. */
export function toolConfig(scope: Scope, own: Config | undefined): ParseInput {
  const { parent, key = '', tool } = scope;
  const given = parent && sectionOf(parent, key);
  if (own == null && !given) return {};
  demandSection(scope, nameOf(scope), own);
  scope.config = { ...own, ...given };

  const optionNames = new Set(tool.cli.options.flatMap(namesOf));
  const values = Object.entries(scope.config).filter(([name, value]) => {
    if (!tool.records.has(name) || (optionNames.has(name) && !isSection(value))) return true;
    demandSection(scope, nameOf(scope, name), value);
    return false;
  });
  return asInput(scope, Object.fromEntries(values), nameOf(scope), tool.cli.options);
}
