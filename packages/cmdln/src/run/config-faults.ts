// Faults in config, in terms of the file that holds them.

import {
  type ConfigFile,
  OptionParseError,
  type ParseErrorCode,
  type ParseInput,
  type ParseNotes,
  visible,
} from '@cmdstack/options/internal';
import type { Scope } from '../core/records.js';
import { lineage, rootOf } from '../core/scope.js';
import { mayHaveSecrets } from '../core/tool-record.js';
import { OptionError } from '../errors/error-classes.js';
import { type Config, FILE_OF, type SourcedConfig } from '../spec/config-source.js';

/** What errors call a tool's part of the config, or a key in that: `config.db.limit`. */
export function configLabel(scope: Scope, ...last: string[]): string {
  return ['config', ...lineage(scope).flatMap(({ key }) => key ?? []), ...last].join('.');
}

/** The file that such a label stands for a key of, and the key as that file has it. */
function placeOf(scope: Scope, label: string): { file: ConfigFile; key: string } | undefined {
  for (const each of lineage(scope)) {
    const start = `${configLabel(each)}.`;
    const key = label.slice(start.length);
    const file =
      label.startsWith(start) && (each.config as SourcedConfig | undefined)?.[FILE_OF]?.(key);
    if (file) return { file, key };
  }
  return undefined;
}

/** A message up to the value that it quotes. A key such as `token:abc` is a value too, short of a space. */
function withoutValues(message: string): string {
  return message
    .replace(/("config\.(?:[^"\s:=]*))[\s:=][^"]*"/g, '$1***"')
    .replace(/(is not valid|is ambiguous) \(.*/s, '$1')
    .replace(/(?<!unknown config key): .*/s, '');
}

/** The same error, with the name of the file that is at fault. Where there may be secrets, it has no value. */
export function blame(scope: Scope, error: OptionParseError): OptionParseError {
  const labels = [error.option, ...(error.message.match(/(?<=")config\.[^"]*/g) ?? [])];
  const file = labels.map((label) => placeOf(scope, label)?.file).find(Boolean);
  const isWary = /^config\b/.test(error.option) && mayHaveSecrets(rootOf(scope).tool);
  if (!file && !isWary) return error;
  const message = isWary ? withoutValues(error.message) : error.message;
  const inFile = message
    .replace('unknown config key: ', 'unknown key ')
    .replace(/^arg for /, '')
    .replace(
      /"(config\.[^"]*)"/g,
      (_, label) => `"${placeOf(scope, label)?.key ?? label.slice('config.'.length)}"`,
    );
  const text = file ? `${file.name}: ${inFile}` : message;
  return new OptionParseError(error.code, error.option, text, error.suggestions);
}

export function refuseConfig(
  scope: Scope,
  code: ParseErrorCode,
  label: string,
  message: string,
): never {
  throw new OptionError(blame(scope, new OptionParseError(code, label, message)));
}

/** What a parse needs to read `config`. */
export function configInput(scope: Scope, config: Config, configName: string): ParseInput {
  const internal: ParseNotes = {
    fileOf: (label) => placeOf(scope, label)?.file,
    onConfigFault: (fault) => scope.run.warn(`warning: ${visible(blame(scope, fault).message)}\n`),
  };
  return { config, configName, internal };
}
