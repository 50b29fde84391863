// What bash and zsh write alike.

import type { ValueSource } from '../spec/value-source.js';
import type { ScriptData } from './script-data.js';

/** Always quotes, and never writes `''` inside a word, which zsh's RC_QUOTES would misread. */
export function literal(text: string): string {
  if (text === '') return "''";
  return text
    .split("'")
    .map((part) => part && `'${part}'`)
    .join("\\'");
}

export function literals(texts: readonly string[]): string {
  return texts.map(literal).join(' ');
}

/** The assignments that tell a runtime of a source, but for its candidates. */
export function sourceFields(source: ValueSource): string[] {
  const { kind, delimiter, extensions } = source;
  const open =
    kind === 'list'
      ? source.candidates.filter(({ partial }) => partial).map(({ value }) => value)
      : [];
  return [
    `kind=${literal(kind)}`,
    ...(delimiter ? [`delimiter=${literal(delimiter)}`] : []),
    ...(extensions ? [`endings=(${literals(extensions)})`] : []),
    ...(open.length > 0 ? [`open=(${literals(open)})`] : []),
  ];
}

/** One small function per command: bash copies a function's whole body each time it is called. */
export function commandFunctions({ id, commands }: ScriptData): string[] {
  return commands.map((answers, index) =>
    [
      `${id}command${index + 1}() {`,
      '  case $1 in',
      ...answers.map(
        ([question, answer]) =>
          `    ${literal(question)}) answer=${typeof answer === 'number' ? answer : literal(answer)} ;;`,
      ),
      '    *) return 1 ;;',
      '  esac',
      '}',
    ].join('\n'),
  );
}
