// Prints this many rows as JSON lines, from a stream command or from a loop written by hand.
import { once } from 'node:events';

const [way, count] = process.argv.slice(2);
const rowOf = (id) => ({ id, name: `row ${id}`, done: id % 2 === 0 });

if (way === 'cmdstack') {
  const { main, tool } = await import('@cmdstack/cmdln/tool');
  const cli = tool({
    async *run() {
      for (let id = 0; id < Number(count); id++) yield rowOf(id);
    },
    table: ['id', 'name', 'done'],
  });
  main(cli, { argv: ['', '', '--json'] });
} else {
  for (let id = 0; id < Number(count); id++) {
    if (!process.stdout.write(`${JSON.stringify(rowOf(id))}\n`))
      await once(process.stdout, 'drain');
  }
}
