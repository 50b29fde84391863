// The kit's first project, written for cac.
import { readFileSync, writeFileSync } from 'node:fs';
import { cac } from 'cac';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));

const cli = cac('notes').help().version('0.1.0');
cli.option('--file <file>', 'Where the notes are kept.', { default: 'notes.json' });
cli
  .command('add <text>', 'Add a note.')
  .option('-t, --tag <tag>', 'What it is about.', { default: 'home' })
  .action((text, { tag, file }) =>
    writeFileSync(file, JSON.stringify([...read(file), { text, tag }])),
  );
cli.command('list', 'List the notes.').action(({ file }) => {
  for (const { tag, text } of read(file)) console.log(`${tag}\t${text}`);
});
cli.parse();
