// A library that exports values of our types. It is compiled with `declaration`.
import { codeCache } from '@cmdstack/cmdln/build';
import { configCommand, configFile } from '@cmdstack/cmdln/config';
import {
  type Context,
  command,
  type MainSettings,
  type ProgressSettings,
  resource,
  type SpawnSettings,
  tool,
} from '@cmdstack/cmdln/tool';
import type { CompletionSettings } from '@cmdstack/commander';
import type { AnyShell, ConfigSpec, ValueType } from '@cmdstack/completion';
import { type CommandLineSettings, parseCommandLine } from '@cmdstack/options/script';

export const link = resource({
  lifetime: 'session',
  options: { '--url <url>': { default: 'local' } },
  open: ({ opts }) => ({ url: opts.url, isOpen: true }),
  isReusable: ({ isOpen }) => isOpen,
});
export const list = command({
  desc: 'List the crates.',
  effect: 'read',
  options: { '--limit <n>': { type: 'integer', default: 1 } },
  deps: { link },
  async *run({ opts, deps }) {
    for (let id = 0; id < opts.limit; id++) yield { id, note: 'dry', url: deps.link.url };
  },
  table: ['id', { key: 'note', truncate: true }, { key: 'url', hidden: true }],
  jsonArray: true,
});
export const toolWith = (projectKeys: readonly string[]) =>
  tool({
    name: 'depot',
    config: configFile({ name: 'depot', projectKeys }),
    commands: { list, config: configCommand() },
  });

export const parse = (...words: string[]) =>
  parseCommandLine({
    options: { '-n, --top <n>': { type: 'integer', default: 10, env: 'TOP' } },
    args: { '<files...>': 'What to count.' },
    argv: ['node', 'count', ...words],
    env: { TOP: '3' },
  });

export const plugin = codeCache();
export const forMain: MainSettings = { signals: ['SIGTERM'] };
export const forScript: CommandLineSettings = { name: 'count', version: '1.0.0' };
export const forCommander: CompletionSettings = { name: 'ship' };
export const forBar: ProgressSettings = { total: 2048, unit: 'bytes' };
export const forSpawn: SpawnSettings = { signal: new AbortController().signal, detached: false };
export const barFor = ({ progress }: Context) => progress('Copying', forBar);
export const pathsOf = ({ places }: ConfigSpec) => places.flatMap(({ paths }) => paths);

// These stop compiling if a union gains a member.
export const hasScript: Record<AnyShell, boolean> = {
  bash: true,
  zsh: true,
  fish: true,
  nushell: true,
  powershell: true,
};
export const isNumber: Record<ValueType, boolean> = {
  bool: false,
  string: false,
  number: true,
  integer: true,
  positiveInteger: true,
  date: false,
  count: true,
  duration: true,
  map: false,
};
