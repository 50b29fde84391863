// A tool with 1,000 lazy commands, each in a module of its own in the folder that $COMMANDS names.
import { pathToFileURL } from 'node:url';
import { completionCommand, lazy, main, tool } from '@cmdstack/cmdln/tool';

const folder = pathToFileURL(process.env.COMMANDS);
const commands = { completion: completionCommand() };
for (let index = 0; index < 1000; index++) {
  commands[`command${index}`] = lazy(
    { desc: 'Do a thing.' },
    () => import(`${folder}/${index}.mjs`),
  );
}
main(tool({ name: 'tool', commands }));
