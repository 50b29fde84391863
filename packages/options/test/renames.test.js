import { createParser, describeOptions } from '@cmdstack/options';
import { expect, test } from 'vitest';
import { outcomeOf } from './end-of-script.js';
import { failure, read } from './reading.js';

const OPTIONS = {
  '-r, --region <name>': { deprecatedAliases: ['--area', '-a'] },
  '--[no-]color': { deprecatedAliases: ['--colour', '--no-colour'] },
  '--no-cache': { deprecatedAliases: ['--no-store', '--skip-cache'] },
  '--coverage.dir <dir>': { deprecatedAliases: ['--cov.out-dir'] },
  '-v, --verbose': { deprecatedAliases: ['-d'] },
};

function warned(argv, input) {
  const warnings = [];
  const stderr = { write: (line) => warnings.push(line.replace(/^warning: |\n$/g, '')) };
  return { ...read(OPTIONS, argv, { stderr, ...input }), warnings };
}

test.each([
  ['--area eu', { region: 'eu' }, '"--area" is deprecated: use "--region"'],
  ['--area=us --area=eu', { region: 'eu' }, '"--area" is deprecated: use "--region"'],
  ['-vaeu', { region: 'eu', verbose: true }, '"-a" is deprecated: use "--region"'],
  ['-d', { verbose: true }, '"-d" is deprecated: use "--verbose"'],
  ['--colour', { color: true }, '"--colour" is deprecated: use "--color"'],
  ['--no-colour', { color: false }, '"--no-colour" is deprecated: use "--no-color"'],
  ['--no-store', { cache: false }, '"--no-store" is deprecated: use "--no-cache"'],
  ['--skip-cache', { cache: false }, '"--skip-cache" is deprecated: use "--no-cache"'],
])('the old flag in %s works, with one warning', (line, values, warning) => {
  expect(warned(line.split(' '))).toMatchObject({ ...values, warnings: [warning] });
});

test('an old long flag may have one letter', () => {
  const options = { '--width <n>': { deprecatedAliases: ['--w'] } };
  expect(read(options, ['--w', '3'], { partial: true }).width).toBe('3');
});

test('the new flags get no warning', () => {
  expect(warned(['-r', 'eu', '--no-color', '--no-cache', '--verbose']).warnings).toEqual([]);
});

test.each([
  [{ area: 'eu' }, { region: 'eu' }, 'area', 'region'],
  [{ area: 'eu', region: null }, { region: 'eu' }, 'area', 'region'],
  [{ area: 'eu', verbose: true }, { region: 'eu' }, 'area', 'region'],
  [{ colour: false }, { color: false }, 'colour', 'color'],
  [{ store: false }, { cache: false }, 'store', 'cache'],
  [{ noStore: true }, { cache: false }, 'noStore', 'no-cache'],
  [{ skip_cache: true }, { cache: false }, 'skip_cache', 'no-cache'],
  [{ skipCache: false }, { cache: true }, 'skipCache', 'no-cache'],
  [{ cov: { outDir: 'x' } }, { coverage: { dir: 'x' } }, 'cov.outDir', 'coverage.dir'],
])('the old config key in %j works, with one warning', (config, values, old, now) => {
  const warnings = [`"config.${old}" is deprecated: use "config.${now}"`];
  expect(warned([], { config })).toMatchObject({ ...values, warnings });
});

test.each([[{ area: 'old', region: 'new' }], [{ region: 'new', area: 'old' }]])(
  'the new config key wins in %j',
  (config) => {
    expect(warned([], { config })).toMatchObject({
      region: 'new',
      warnings: ['"config.area" is ignored, as "config.region" sets the same option'],
    });
  },
);

test('help and suggestions have only the new names', () => {
  expect(createParser({ options: OPTIONS }).help()).not.toMatch(/area|colour|store|-d\b/);
  expect(outcomeOf({ options: OPTIONS }, ['--help']).stdout).not.toMatch(/area|colour|store/);
  expect(failure(OPTIONS, ['--arae']).suggestions).toEqual([]);
  expect(failure(OPTIONS, [], { config: { arae: 1 } }).suggestions).toEqual([]);
});

test('a description has the old names apart', () => {
  const [region, color] = describeOptions(OPTIONS);
  expect(region).toMatchObject({ names: ['region', 'r'], deprecatedAliases: ['area', 'a'] });
  expect(color.deprecatedAliases).toEqual(['colour']);
});

test('a built-in flag gives way to an old name', () => {
  const options = { '--host <name>': { deprecatedAliases: ['-h'] } };
  expect(outcomeOf({ options }, ['-h', 'a']).values.opts).toEqual({ host: 'a' });
});

test.each(['--kye hunter2', '--key:hunter2', '—key=hunter2', '-xkhunter2', '--key hunter2'])(
  'a secret is not shown after its old name in %s',
  (line) => {
    const token = { secret: true, type: 'integer', deprecatedAliases: ['--key', '-k'] };
    const { status, stderr } = outcomeOf({ options: { '--token <t>': token } }, line.split(' '));
    expect(status).toBe(1);
    expect(stderr).not.toContain('hunter2');
  },
);

test.each([
  [{ '--a1': { deprecatedAliases: '--b1' } }, 'must be a list of flags'],
  [{ '--a1': { deprecatedAliases: ['--b1', 'c1'] } }, 'must be a list of flags'],
  [{ '--a1': { deprecatedAliases: ['--no-b1'] } }, 'only if the key is a --no- flag too'],
  [{ '--no-a1': { deprecatedAliases: ['--[no-]b1'] } }, 'only if the key is a --[no-] flag too'],
  [{ '--a1': { deprecatedAliases: ['--a1'] } }, 'name collision: "a1"'],
  [{ '--a1': { deprecatedAliases: ['--b1'] }, '--b1': '' }, 'name collision: "b1"'],
  [{ '--a1': { deprecatedAliases: ['--b1'] }, '-c': { conflicts: 'b1' } }, 'names no option'],
  [{ '--a1': { forAgents: 'no' } }, '"forAgents" must be true or false'],
])('%j is a wrong definition', (options, message) => {
  expect(() => createParser({ options })).toThrow(message);
});

test('a description says which options are kept from agents', () => {
  const described = describeOptions({ '-f': { forAgents: false }, '-g': { forAgents: true } });
  expect(described.map(({ forAgents }) => forAgents)).toEqual([false, undefined]);
});

test("in a list of specs, these fields are the program's own", () => {
  const options = [{ name: 'follow', type: 'bool', forAgents: false, deprecatedAliases: ['--t'] }];
  expect(describeOptions(options)).toEqual([{ names: ['follow'], valueType: 'bool' }]);
});
