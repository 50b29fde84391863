// Starts a tool with this many lazy commands, and dispatches one.
const count = Number(process.argv[2]);
const start = performance.now();
const { command, lazy, tool } = await import('@cmdstack/cmdln/tool');
const commands = {};
for (let index = 0; index < count; index++) {
  commands[`command${index}`] = lazy({ desc: 'Do a thing.' }, async () => ({
    default: command({ run: () => 7 }),
  }));
}
const result = await tool({ name: 'tool', commands }).run(['command9']);
const time = performance.now() - start;
console.log(JSON.stringify({ time, result }));
