// Writes a skill: a short manual for an agent that runs the tool in a shell.

import type { CommandSpec } from '@cmdstack/completion';
import { codeBlock, inline, prose } from './markdown.js';
import { type Chapter, chaptersOf, deprecationOf, subcommandsOf } from './outline.js';
import { publishable } from './publishable.js';
import { skillName } from './skill-name.js';

const EFFECTS = {
  read: 'It changes nothing.',
  write: 'It makes changes.',
  destructive: 'It is destructive, so ask the user first.',
};

/** The most characters that the format allows in a description. */
const DESCRIPTION_LIMIT = 1024;

const hasJson = ({ options = [], givesData }: CommandSpec) =>
  givesData === true || options.some(({ names }) => names.includes('json'));

/** JSON's strings are YAML's too. Some readers end the front matter at any `---`. */
function yamlText(text: string): string {
  const code = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/-(?=--)|[\u007f-\u009f\ufffe\uffff]/g, code);
}

function description(spec: CommandSpec): string {
  const commands = subcommandsOf(spec).map(({ name }) => name);
  const text = [
    spec.summary?.replace(/[^.!?]$/, '$&.'),
    `Use it to run the ${spec.name} command line${commands.length > 0 ? `: ${commands.join(', ')}` : ''}.`,
  ]
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
  if (text.length <= DESCRIPTION_LIMIT) return text;
  return `${text.slice(0, DESCRIPTION_LIMIT - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

function commandBlocks({ spec, usage }: Chapter): string[] {
  const { summary, effect, examples = [] } = spec;
  const notes = [
    summary?.replace(/[^.!?]$/, '$&.'),
    effect && EFFECTS[effect],
    hasJson(spec) && !spec.commands?.length && 'It takes --json.',
    deprecationOf(spec),
  ];
  return [
    ...prose(notes.filter(Boolean).join(' ')),
    codeBlock(usage),
    ...examples.flatMap(({ command, desc }) => [
      ...prose(desc ?? 'Example:'),
      codeBlock([command]),
    ]),
  ];
}

/** The text of a `SKILL.md` in the Agent Skills format. Its folder must have the `name` that it starts with. */
export function skill(spec: CommandSpec): string {
  const root = publishable(spec);
  const [top, ...commands] = chaptersOf(root) as [Chapter, ...Chapter[]];
  const advice = [
    'For the options and args of a command, add `--help` to it.',
    ...([top, ...commands].some((each) => hasJson(each.spec))
      ? ['To read a result, add `--json` to a command that takes it.']
      : []),
  ];
  const blocks = [
    `---\nname: ${yamlText(skillName(root))}\ndescription: ${yamlText(description(root))}\n---`,
    `# ${inline(root.name)}`,
    ...commandBlocks(top),
    advice.join(' '),
    ...commands.flatMap((each) => [`## ${inline(each.path.join(' '))}`, ...commandBlocks(each)]),
  ];
  return `${blocks.join('\n\n')}\n`;
}
