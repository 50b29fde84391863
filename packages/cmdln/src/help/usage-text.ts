import type { CommandSpec } from '@cmdstack/completion';
import { chaptersOf } from './chapters.js';

/** One usage text for a tool and all its commands, each with its summary. */
export function usageText(spec: CommandSpec): string {
  const blocks = chaptersOf(spec).map(({ usage, spec: { summary } }) => [
    ...usage.map((line) => `    ${line}`),
    ...(summary ? [`        ${summary}`] : []),
  ]);
  return ['Usage:', ...blocks.flat()].join('\n');
}
