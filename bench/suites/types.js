import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { here, printRace, race, wholeProcess } from '../measure.js';

const range = (length) => Array.from({ length }, (_, index) => index);

/** The 15 options of a command, which no other has. Each is its key, and a line that uses its type. */
function optionsOf(command) {
  const forms = [
    ['', 'boolean'],
    [' <value>', 'string'],
    [' <values...>', 'string[]'],
  ];
  return range(15).map((index) => {
    const [words, type] = forms[index % forms.length];
    const name = `c${command}o${index}`;
    return [`--${name}-flag${words}`, `opts.${name}Flag satisfies ${type} | undefined;`];
  });
}

// Each is an import, and what writes a command from its name, its keys and the body of its handler.
const FORMS = {
  cmdstack: [
    "import { command } from '@cmdstack/cmdln/tool';",
    (name, keys, body) =>
      `export const ${name} = command({ options: { ${keys.map((key) => `'${key}': 'Help.'`)} }, run({ opts }) { ${body} } });`,
  ],
  '@commander-js/extra-typings': [
    "import { Command } from '@commander-js/extra-typings';",
    (name, keys, body) =>
      `export const ${name} = new Command()${keys.map((key) => `.option('${key}', 'Help.')`).join('')}.action((opts) => { ${body} });`,
  ],
};

const FLAGS = '--noEmit --strict --skipLibCheck --module nodenext --types node'.split(' ');

export default async function types() {
  // The packages are found from here.
  const folder = mkdtempSync(here('types-'));
  const contestants = Object.entries(FORMS).map(([name, [imports, write]], index) => {
    const commands = range(200).map((command) => {
      const options = optionsOf(command);
      return write(
        `c${command}`,
        options.map(([key]) => key),
        options.map(([, use]) => use).join(' '),
      );
    });
    const file = join(folder, `${index}.ts`);
    writeFileSync(file, [imports, ...commands].join('\n'));
    return [
      name,
      wholeProcess(here('../node_modules/.bin/tsc'), [...FLAGS, file], { cwd: folder }),
    ];
  });
  try {
    printRace(
      'Type-check 200 commands of 15 options',
      'ms',
      await race(Object.fromEntries(contestants), 5, ''),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
