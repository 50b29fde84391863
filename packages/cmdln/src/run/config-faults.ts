// Faults in config, in terms of the file that holds them.

import {
  type ConfigFile,
  type Fault,
  finishError,
  type OptionParseError,
  type ParseInput,
  type ParseNotes,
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

/** A fault without its value. A key such as `token:abc` is a value too, short of a space. */
function withoutValues({ value, detail, ...fault }: Fault): Fault {
  return { ...fault, key: fault.key.replace(/[\s:=].*/s, '***') } as Fault;
}

/** Names the file that is at fault, and its keys as they stand there. Where there may be secrets, it drops the value. */
function inTermsOfFile(scope: Scope, fault: Fault): Fault {
  const { key, other } = fault;
  const file = (placeOf(scope, key) ?? placeOf(scope, other ?? ''))?.file.name;
  const inFile = (label: string) => placeOf(scope, label)?.key ?? label.replace(/^config\./, '');
  const placed = file
    ? { ...fault, file, key: inFile(key), ...(other && { other: inFile(other) }) }
    : fault;
  return fault.source === 'config' && mayHaveSecrets(rootOf(scope).tool)
    ? withoutValues(placed)
    : placed;
}

function configNotes(scope: Scope): ParseNotes {
  return {
    fileOf: (label) => placeOf(scope, label)?.file,
    reviseFault: (fault) => inTermsOfFile(scope, fault),
  };
}

/** Throws an error about config that was found outside a parse. */
export function refuseConfig(scope: Scope, error: OptionParseError): never {
  const unparsed = { secrets: undefined, strict: false };
  throw new OptionError(finishError(error, unparsed, configNotes(scope), () => 'config') as Error);
}

/** What a parse needs to read `config`. */
export function configInput(scope: Scope, config: Config, configName: string): ParseInput {
  return { config, configName, internal: configNotes(scope) };
}
