import { addCompletion, describe as describeProgram } from '@cmdstack/commander';
import { complete } from '@cmdstack/completion';
import { Argument, Command, Option } from 'commander';
import { expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';

function ship() {
  const program = new Command('ship').version('1.2.3', '-v, --vers').helpOption('-?, --usage');
  const deploy = program.command('deploy', { isDefault: true }).alias('d').helpGroup('Main:');
  deploy.description('Deploy a site.\n\nIt takes a while.').argument('<plan>', 'the plan');
  const site = new Option('-s, --site <name>', 'which').choices(['blog']).default('blog');
  deploy.addOption(site.env('SITE').conflicts('cache').helpGroup('Where:')).option('--no-cache');
  program.command('secret', { hidden: true });
  return program.command('plugin', 'Runs ship-plugin.');
}

test('a program is described with all that commander says of it', () => {
  const { version, defaultCommand, options, commands } = describeProgram(ship());
  expect([version, defaultCommand]).toEqual(['1.2.3', 'deploy']);
  expect(options).toMatchObject([
    { names: ['vers', 'v'], builtIn: true, global: true },
    { names: ['usage', '?'], builtIn: true },
  ]);
  expect(commands).toMatchObject([
    {
      name: 'deploy',
      aliases: ['d'],
      helpGroup: 'Main',
      summary: 'Deploy a site.',
      help: 'It takes a while.',
      usage: ['ship deploy [options] <plan>'],
      args: [{ name: 'plan', required: true }],
      options: [
        {
          names: ['site', 's'],
          choices: ['blog'],
          default: '"blog"',
          env: ['SITE'],
          conflicts: ['no-cache'],
          form: { group: 'Where' },
        },
        { names: ['no-cache'], form: { key: 'cache', negates: true } },
        { builtIn: true },
      ],
    },
    { name: 'secret', hidden: true },
    { name: 'plugin', args: [{ variadic: true }], allowsUnknownOptions: true },
    { name: 'help' },
  ]);
});

test('values are found by a flag or a name, and the description survives JSON', () => {
  const program = ship();
  addCompletion(program, {
    values: { 'deploy -s': () => ['a'], 'deploy plan': { extensions: ['.yaml'] } },
  });
  const [deploy] = JSON.parse(JSON.stringify(describeProgram(program))).commands;
  expect([deploy.options[0].dynamic, deploy.args[0].extensions]).toEqual([true, ['.yaml']]);
});

test.each([
  ['deplo plan', 'there is no command "deplo"'],
  ['deploy --sit', 'in place of "--sit", write one of --site, -s, plan'],
])('the key %j is an error', (key, message) => {
  expect(() => describeProgram(ship(), { values: { [key]: [] } })).toThrow(message);
});

test('a name of ours that is taken is reported at once', () => {
  expect(() => addCompletion(ship().command('completion').parent)).toThrow(
    'a command "completion"',
  );
  expect(() => addCompletion(new Command().option('--completion'))).toThrow(
    'an option "--completion"',
  );
});

const optionOf = (option) => describeProgram(new Command('t').addOption(option)).options[0];

test.each([
  [new Option('-f'), { names: ['f'], form: { key: 'f' } }],
  [
    new Option('--to <site>').makeOptionMandatory(),
    {
      names: ['to'],
      takesArg: true,
      helpArg: 'SITE',
      required: true,
      form: { key: 'to', words: 1 },
    },
  ],
  [
    new Option('--to [sites...]').preset('all').hideHelp(),
    {
      names: ['to'],
      takesArg: true,
      optionalValue: true,
      list: true,
      helpArg: 'SITES',
      preset: 'all',
      hidden: true,
      form: { key: 'to', words: 'many' },
    },
  ],
])('an option is described with nothing more: %#', (option, expected) => {
  expect(optionOf(option)).toEqual(expected);
});

test('a mandatory option with a default need not be given', () => {
  expect(optionOf(new Option('-n <n>').default(1).makeOptionMandatory()).required).toBeUndefined();
});

test('a name that the program takes first is not offered for a subcommand', () => {
  const namesUnder = (program) => {
    program.option('-v, --verbose').option('-q');
    program.command('go').option('-v, --version').option('-q');
    const { options, commands } = describeProgram(program);
    return [options[0].global, commands[0].options.map(({ names }) => names.join())];
  };
  expect(namesUnder(new Command('t'))).toEqual([true, ['version', 'help,h']]);
  expect(namesUnder(new Command('t').enablePositionalOptions())).toEqual([
    undefined,
    ['version,v', 'q', 'help,h'],
  ]);
});

test('a group has args only if it has an action, and a command named * is its default', () => {
  const group = () => new Command('t').addArgument(new Argument('[a]')).command('go').parent;
  expect(describeProgram(group()).args).toBeUndefined();
  expect(describeProgram(group().action(() => {}))).toMatchObject({ args: [{ name: 'a' }] });
  expect(describeProgram(group().command('*').parent)).toMatchObject({
    defaultCommand: '*',
    commands: [
      { name: 'go' },
      { name: '*', hidden: true },
      { name: 'help', args: [{ complete: [{ value: 'go' }, { value: '*' }] }] },
    ],
  });
});

test('a summary leaves the whole description as the help', () => {
  const program = new Command('t').summary('Go').description('Go far.').passThroughOptions();
  expect(describeProgram(program)).toMatchObject({
    summary: 'Go',
    help: 'Go far.',
    interspersed: false,
  });
});

test('Tab offers files wherever commander accepts undeclared arguments', async () => {
  const cwd = scratch({ 'src/a.js': '' });
  const offered = async (program, line) =>
    (await complete(describeProgram(program), line, undefined, { cwd })).candidates;
  const lenient = () => new Command('t').allowExcessArguments();
  expect(await offered(lenient(), 'src/a')).toEqual([{ value: 'src/a.js' }]);
  expect(await offered(lenient().argument('<n>'), '1 2 src/a')).toHaveLength(1);
  expect(await offered(new Command('t'), 'src/a')).toEqual([]);
  expect(await offered(lenient().command('go').parent, 'src/a')).toEqual([]);
});

test('an implied value names the flag that gives it', () => {
  const program = new Command('t').option('--revert').option('--no-revert');
  program.addOption(new Option('--keep').implies({ revert: false }));
  program.addOption(new Option('--undo').implies({ revert: true }));
  const implied = describeProgram(program).options.flatMap(({ implies = [] }) => implies);
  expect(implied).toEqual(['no-revert', 'revert']);
});

test.each([
  [new Option('-v').default(0), undefined, 0],
  [new Option('--no-cache').default(true), undefined, true],
  [new Option('--force').default(false), 'false', false],
  [new Option('-n <n>').default(8, 'one per core'), 'one per core', undefined],
])("a default is shown as in commander's help, and is data for diff: %#", (option, text, data) => {
  const { default: shown, defaultValue } = optionOf(option);
  expect([shown, defaultValue]).toEqual([text, data]);
});

test('colours are taken out, and line breaks are kept', () => {
  const program = new Command('t').description('\x1b[32mgreen\x1b[39m');
  expect(describeProgram(program)).not.toHaveProperty('keepsLineBreaks');
  expect(describeProgram(program.option('-a', '\x1b[1mone\ntwo\x1b[22m'))).toMatchObject({
    summary: 'green',
    keepsLineBreaks: true,
    options: [{ help: 'one\ntwo' }, {}],
  });
});

test('a commander that is too old is refused by name', () => {
  const old = Object.assign(new Command('t'), { summary: undefined });
  expect(() => addCompletion(old)).toThrow('commander 10 or later');
});
