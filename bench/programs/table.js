// Prints a table to a stream that claims to be a terminal, and then a digest of what that got.
// The first word is the checkout to use, and the second the number of rows.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';

const [checkout, count] = process.argv.slice(2);
const { tool } = await import(pathToFileURL(join(checkout, 'packages/cmdln/dist/tool.js')));

const rows = Array.from({ length: Number(count) }, (_, index) => ({
  id: `é-${index}`,
  owner: `Renée ${index % 97}`,
  city: `Málaga ${index % 13}`,
  title: `Issue ${index}: the café closes early, and nobody who works there can tell us the reason`,
}));
const cli = tool({
  run: () => rows,
  table: ['id', 'owner', 'city', { key: 'title', truncate: true }],
});

const digest = createHash('sha256');
const stdout = new Writable({
  write(chunk, _encoding, done) {
    digest.update(chunk);
    done();
  },
});
const status = await cli.run([], { stdout: Object.assign(stdout, { isTTY: true, columns: 80 }) });
console.log(status, digest.digest('hex'));
