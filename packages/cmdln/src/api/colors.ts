// `colors()`: the option `--color`, and text in the styles that it allows.

import { BaseParser, isSpec, sortWords, usesColour } from '@cmdstack/options/internal';
import { ownerOf } from '../model/options.js';
import { withVariables } from '../model/options-in-scope.js';
import type { CommandLine, Scope } from '../model/records.js';
import { type ResourceRecord, resourceOf } from '../model/resource.js';
import { rootOf } from '../model/scope.js';
import { CHOOSE_COLOUR, type ColourChooser } from '../output/colour-choice.js';
import type { Resource } from './context-types.js';
import { resource } from './resource.js';
import type { StyleName } from './table-types.js';

/** The value of `colors()`. A format is a name that `util.styleText` knows, or a list of those. */
export interface Colors {
  /** Styles a text if stdout should have colour, and otherwise gives it as it is. */
  stdout(format: StyleName | readonly StyleName[], text: string): string;
  /** The same for stderr. */
  stderr(format: StyleName | readonly StyleName[], text: string): string;
}

function choiceOf(when: unknown): boolean | undefined {
  return when === 'auto' ? undefined : when === 'always';
}

/**
 * The words of each tool that a run has entered, and then those of its command. If it came to no
 * command, as after a typo, the later words have not been sorted, so each tool is given them all.
 */
function linesOf(root: Scope): CommandLine[] {
  const scopes: Scope[] = [];
  let next: Scope['next'] = root;
  for (; typeof next === 'object' && 'tool' in next; next = next.next) scopes.push(next);
  const lines = scopes.map(({ tool: { definition }, optionWords = [] }) => ({
    definition,
    words: next ? optionWords : [...optionWords, ...root.run.words],
  }));
  return typeof next === 'object' ? [...lines, next] : lines;
}

/** The words that set the option. A command may have a `--color` of its own, which means something else. */
function wordsFor(record: ResourceRecord, root: Scope): string[] {
  return linesOf(root)
    .filter(({ definition: { options } }) =>
      options?.some((entry) => isSpec(entry) && ownerOf(entry)?.resource === record),
    )
    .flatMap(({ definition, words }) => sortWords(definition, words, true).uses)
    .filter(([flag]) => flag?.split('=')[0] === '--color')
    .flat();
}

/** Reads the option by itself, as help and a usage error come before any resource is opened. */
function chooserFor(record: ResourceRecord): ColourChooser {
  return (scope) => {
    const root = rootOf(scope);
    const options = withVariables(root, record.options, root.tool.definition.envPrefix);
    const color = root.config?.color;
    const input = {
      argv: wordsFor(record, root),
      slice: 0,
      env: root.run.env,
      config: typeof color === 'string' ? { color } : {},
    };
    try {
      return choiceOf(new BaseParser({ options, strict: true }).parse(input).color);
    } catch {
      // The error that is being reported may be this very one.
      return undefined;
    }
  };
}

function define(): Resource<Colors> {
  const handle = resource({
    options: {
      '--color <when>': {
        choices: ['auto', 'always', 'never'],
        default: 'auto',
        desc: 'When to use colour.',
      },
    },
    open(context): Colors {
      const styler =
        (name: keyof Colors): Colors['stdout'] =>
        (format, text) => {
          const { styleText } = process.getBuiltinModule('node:util');
          // A wrong format throws whatever the stream is, so a test with no terminal sees it too.
          const styled = styleText(format as 'bold', text, { validateStream: false });
          const isOn = choiceOf(context.opts.color) ?? usesColour(context.env, context[name]);
          return isOn ? styled : text;
        };
      return { stdout: styler('stdout'), stderr: styler('stderr') };
    },
  });
  const record = resourceOf(handle, 'colors');
  Reflect.set(record, CHOOSE_COLOUR, chooserFor(record));
  return handle;
}

let shared: Resource<Colors> | undefined;

/**
 * A resource with the option `--color <when>`: `auto`, `always` or `never`. If a tool lists it in
 * `resources`, help, errors and tables obey the option too. Each call gives the same resource.
 */
export function colors(): Resource<Colors> {
  shared ??= define();
  return shared;
}
