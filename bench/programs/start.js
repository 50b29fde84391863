// Imports one framework, defines one command and dispatches it to a handler that prints.
const [peer] = process.argv.splice(2);
const words = ['crush', 'Bob', '--weapon', 'axe', '--times', '3'];
process.argv.push(...words);

let finish;
const finished = new Promise((resolve) => {
  finish = resolve;
});
function crush(enemy, weapon, times) {
  console.log(enemy);
  finish([enemy, weapon, Number(times)]);
}

const programs = {
  async cmdstack() {
    const { Cmdln, command, main } = await import('@cmdstack/cmdln');
    const cli = new Cmdln({
      name: 'conan',
      commands: {
        crush: command({
          options: [
            { name: 'weapon', type: 'string' },
            { name: 'times', type: 'integer' },
          ],
          args: [{ name: 'enemy' }],
          run: ({ opts, args }) => crush(args.enemy, opts.weapon, opts.times),
        }),
      },
    });
    main(cli);
  },
  async cac() {
    const { cac } = await import('cac');
    const cli = cac('conan').help();
    cli
      .command('crush <enemy>')
      .option('--weapon <weapon>', '')
      .option('--times <times>', '')
      .action((enemy, opts) => crush(enemy, opts.weapon, opts.times));
    cli.parse();
  },
  async citty() {
    const { defineCommand, runMain } = await import('citty');
    const command = defineCommand({
      args: {
        enemy: { type: 'positional' },
        weapon: { type: 'string' },
        times: { type: 'string' },
      },
      run: ({ args }) => crush(args.enemy, args.weapon, args.times),
    });
    await runMain(defineCommand({ meta: { name: 'conan' }, subCommands: { crush: command } }));
  },
  async stricli() {
    const { buildApplication, buildCommand, buildRouteMap, numberParser, run } = await import(
      '@stricli/core'
    );
    const command = buildCommand({
      func: (flags, enemy) => crush(enemy, flags.weapon, flags.times),
      parameters: {
        flags: {
          weapon: { kind: 'parsed', parse: String, brief: '' },
          times: { kind: 'parsed', parse: numberParser, brief: '' },
        },
        positional: { kind: 'tuple', parameters: [{ parse: String, brief: '' }] },
      },
      docs: { brief: '' },
    });
    const routes = buildRouteMap({ routes: { crush: command }, docs: { brief: '' } });
    await run(buildApplication(routes, { name: 'conan' }), words, { process });
  },
  async commander() {
    const { program } = await import('commander');
    program
      .command('crush <enemy>')
      .option('--weapon <weapon>')
      .option('--times <times>')
      .action((enemy, opts) => crush(enemy, opts.weapon, opts.times));
    program.parse();
  },
  async yargs() {
    const { default: yargs } = await import('yargs');
    const options = { weapon: { type: 'string' }, times: { type: 'number' } };
    yargs(words)
      .command('crush <enemy>', '', options, (argv) => crush(argv.enemy, argv.weapon, argv.times))
      .parse();
  },
  async cmdln() {
    const { Cmdln, main } = (await import('cmdln')).default;
    function Conan() {
      Cmdln.call(this, { name: 'conan' });
    }
    Object.setPrototypeOf(Conan.prototype, Cmdln.prototype);
    Conan.prototype.do_crush = (_subcmd, opts, args, done) =>
      done(crush(args[0], opts.weapon, opts.times));
    Conan.prototype.do_crush.options = [
      { name: 'weapon', type: 'string' },
      { name: 'times', type: 'integer' },
    ];
    main(new Conan());
  },
};

const start = performance.now();
await programs[peer]();
const result = await finished;
const time = performance.now() - start;
console.log(JSON.stringify({ time, result }));
