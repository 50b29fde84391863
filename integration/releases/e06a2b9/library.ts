// A library that exports values of our types, and wraps our functions. It is compiled with `declaration`.
import { configFile } from '@cmdstack/cmdln/config';
import {
  type AnyTool,
  type Args,
  CliError,
  type CommandSettings,
  type Context,
  command,
  type Options,
  type Resource,
  resource,
  tool,
} from '@cmdstack/cmdln/tool';
import { createParser, type OptionKeys, type ParserSettings } from '@cmdstack/options';

export const shared = { '-v, --verbose': { type: 'count' } } as const satisfies Options;
export const api = resource({
  options: { '--url <url>': { default: 'http://localhost' } },
  open: ({ opts }) => new URL(opts.url),
});
export const plain = resource({ options: shared });
export const fake = api.fake(new URL('http://localhost'));
export const list = command({
  options: { ...shared, '--tag <name>': { multiple: true }, '--size <w> <h>': { type: 'integer' } },
  args: { '[site]': 'Which site.' },
  deps: { api },
  run: ({ opts, args }) => [{ site: args.site ?? '', width: opts.size?.[0] ?? 0, tags: opts.tag }],
  table: ['site', { key: 'tags', value: ({ tags }) => tags?.length }],
  exitStatus: ({ width }) => (width > 100 ? 1 : 0),
  effect: 'read',
});
export const cli = tool({
  name: 'ship',
  version: '1.0.0',
  envPrefix: 'SHIP',
  resources: [api],
  config: configFile({ files: ['config-1.json'] }),
  commands: { list, site: tool({ commands: { list }, defaultCommand: 'list' }) },
});
export const failure = new CliError('no', { hint: 'Try again.' });
export const parser = createParser({ options: shared });

export function parserFor<const Keys extends OptionKeys>(options: ParserSettings<Keys>['options']) {
  return createParser<Keys>({ options });
}

export function hidden<const Opts extends Options, const Keys extends Args>(
  settings: CommandSettings<Opts, Keys, Record<string, Resource>>,
) {
  return command({ ...settings, hidden: true });
}

export const group = (commands: Record<string, AnyTool>) => tool({ commands });
export const barFor = ({ progress }: Context) => progress('Working');
