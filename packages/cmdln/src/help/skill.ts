// Writes a skill: a short manual for an agent that runs the tool in a shell.

import type { CommandSpec } from '@cmdstack/completion';
import { codeBlock, inline, prose } from './markdown.js';
import {
  argLists,
  type Chapter,
  chaptersOf,
  deprecationOf,
  optionLists,
  subcommandsOf,
} from './outline.js';
import { publishable } from './publishable.js';
import { skillName } from './skill-name.js';

const EFFECTS = {
  read: 'It changes nothing.',
  write: 'It makes changes.',
  destructive: 'It is destructive, so ask the user first.',
};

/** The most characters that the format allows in a description. */
const DESCRIPTION_LIMIT = 1024;

/** The format advises under 500 lines. This leaves room for the checksum of an installed skill. */
const LINE_LIMIT = 490;

const sentence = (text: string | undefined) => text?.replace(/[^.!?]$/, '$&.');

function flagNamed({ options = [] }: CommandSpec, name: string) {
  return options.find(
    ({ names, takesArg, hidden, forAgents }) =>
      names.includes(name) && !takesArg && !hidden && forAgents !== false,
  );
}

/** Our own `--json` on a group only passes the word on to a command that has data. */
function takesJson(spec: CommandSpec): boolean {
  const flag = flagNamed(spec, 'json');
  return spec.givesData === true || (flag !== undefined && !flag.builtIn);
}

/** JSON's strings are YAML's too. Some readers end the front matter at any `---`. */
function yamlText(text: string): string {
  const code = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/-(?=--)|[\u007f-\u009f\ufffe\uffff]/g, code);
}

function description(spec: CommandSpec): string {
  const commands = subcommandsOf(spec).map(({ name }) => name);
  const text = [
    sentence(spec.summary),
    `Use it to run the ${spec.name} command line${commands.length > 0 ? `: ${commands.join(', ')}` : ''}.`,
  ]
    .join(' ')
    .replace(/\s+/g, ' ')
    // Anthropic's validator refuses a description with an angle bracket.
    .replaceAll('<', '‹')
    .replaceAll('>', '›')
    .trim();
  if (text.length <= DESCRIPTION_LIMIT) return text;
  return `${text.slice(0, DESCRIPTION_LIMIT - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

function notesOn(spec: CommandSpec): string {
  const notes = [
    sentence(spec.summary),
    spec.effect && EFFECTS[spec.effect],
    takesJson(spec) && 'It takes --json.',
    flagNamed(spec, 'yes') && 'It takes --yes.',
    deprecationOf(spec),
  ];
  return notes.filter(Boolean).join(' ');
}

function code(text: string): string {
  return text.includes('`') ? inline(text) : `\`${text.replace(/\s+/g, ' ')}\``;
}

function bullets(items: readonly (readonly [term: string, text: string])[]): string[] {
  const lines = items.map(([term, text]) => `- ${code(term)}${text && `: ${inline(text)}`}`);
  return lines.length > 0 ? [lines.join('\n')] : [];
}

function inputsOf(spec: CommandSpec): string[] {
  const options = spec.options?.filter(({ builtIn, forAgents }) => !builtIn && forAgents !== false);
  const lists = [...argLists(spec), ...optionLists({ ...spec, options: options ?? [] })];
  const entries = lists.flatMap((list) => list.entries);
  return bullets(entries.map(([term, lines]) => [term, lines.join(' ')]));
}

function commandBlocks({ spec, usage }: Chapter, listsInputs: boolean): string[] {
  return [
    ...prose(notesOn(spec)),
    codeBlock(usage),
    ...(listsInputs ? inputsOf(spec) : []),
    ...(spec.examples ?? []).flatMap(({ command, desc }) => [
      ...prose(desc ?? 'Example:'),
      codeBlock([command]),
    ]),
  ];
}

function adviceFor(chapters: readonly Chapter[]): string[] {
  const specs = chapters.map(({ spec }) => spec);
  const quiet = flagNamed(specs[0] as CommandSpec, 'no-input')
    ? 'add `--no-input`'
    : 'end the line with `</dev/null`';
  const advice = [
    specs.length > 1
      ? 'For the options and args of a command, add `--help` to it.'
      : 'For more, add `--help`.',
    specs.some(takesJson) && 'To read a result, add `--json` to a command that takes it.',
  ];
  const questions = [
    `To avoid questions, give every value on the command line, and ${quiet}. A question is then an error, and never a wait.`,
    specs.some((spec) => flagNamed(spec, 'yes')) && 'Add `--yes` only if the user has agreed.',
  ];
  return [advice, questions].map((sentences) => sentences.filter(Boolean).join(' '));
}

/** The part after the advice, in ever less detail. Each form names every destructive command. */
function* commandSections(commands: readonly Chapter[]): Generator<string[]> {
  const nameOf = ({ path }: Chapter) => path.join(' ');
  for (const listsInputs of [true, false]) {
    yield commands.flatMap((each) => [
      `## ${inline(nameOf(each))}`,
      ...commandBlocks(each, listsInputs),
    ]);
  }
  const listOf = (chapters: readonly Chapter[]) => [
    '## Commands',
    ...bullets(chapters.map((each) => [nameOf(each), notesOn(each.spec)])),
  ];
  yield listOf(commands);

  const named = (chapters: readonly Chapter[]) => chapters.map(nameOf).map(code).join(', ');
  const destructive = commands.filter(({ spec }) => spec.effect === 'destructive');
  const warning =
    destructive.length > 0
      ? [`These are destructive, so ask the user first: ${named(destructive)}.`]
      : [];
  const outermost = commands.filter(({ path }) => path.length === 2);
  yield [...listOf(outermost), ...warning];
  yield ['## Commands', `${named(outermost)}.`, ...warning];
}

/**
 * The text of a `SKILL.md` in the Agent Skills format. Its folder must have the `name` that it starts with.
 * It stays under 500 lines, so for a large tool it leaves the details to `--help`.
 */
export function skill(spec: CommandSpec): string {
  const root = publishable(spec);
  const chapters = chaptersOf(root);
  const [top, ...commands] = chapters as [Chapter, ...Chapter[]];
  const fits = (text: string) => text.split('\n').length < LINE_LIMIT;
  let text = '';
  for (const listsInputs of [true, false]) {
    const start = [
      `---\nname: ${yamlText(skillName(root))}\ndescription: ${yamlText(description(root))}\n---`,
      `# ${inline(root.name)}`,
      ...commandBlocks(top, listsInputs),
      ...adviceFor(chapters),
    ];
    for (const section of commandSections(commands)) {
      text = `${[...start, ...section].join('\n\n')}\n`;
      if (fits(text)) return text;
    }
  }
  return text;
}
