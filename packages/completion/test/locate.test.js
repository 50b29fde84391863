// How a line is followed to the cursor. Each value has one choice, which says whose value it is.
import { complete } from '@cmdstack/completion';
import { describe, expect, test } from 'vitest';

const flag = (names, fields) => ({ names: names.split(' '), ...fields });
const valued = (names, fields) =>
  flag(names, { takesArg: true, choices: [names.split(' ')[0].toUpperCase()], ...fields });
const arg = (name, fields) => ({ name, choices: [name.toUpperCase()], ...fields });
const words = (count) => ({ form: { key: 'key', words: count } });

/** Each row is a line, and all that is offered at its end. */
function offers(spec, rows) {
  test.each(rows)('"%s" offers "%s"', async (line, expected) => {
    const { candidates } = await complete({ name: 't', ...spec }, line);
    expect(candidates.map(({ value }) => value).join(' ')).toBe(expected);
  });
}

describe('options with one value or none', () => {
  const options = [flag('verbose v'), flag('q'), valued('out o')];
  offers({ options, args: [arg('one'), arg('two')] }, [
    ['--out ', 'OUT'],
    ['--out -', ''],
    ['--out x ', 'ONE'],
    ['--out -v ', 'ONE'],
    ['--out -- -q', '-q'],
    ['--out=', '--out=OUT'],
    ['--out=O', '--out=OUT'],
    ['--out=x ', 'ONE'],
    ['--out', '--out'],
    ['--verbose ', 'ONE'],
    ['--verbose=', ''],
    ['--unknown ', 'TWO'],
    ['-', '--verbose -v -q --out -o'],
    ['-o', '-o'],
    ['-vq', '-vq'],
    ['-vq ', 'ONE'],
    ['-vo', '-vo'],
    ['-vo ', 'OUT'],
    ['-voO', '-voOUT'],
    ['-oO', '-oOUT'],
    ['-ov ', 'ONE'],
    ['-vx', ''],
    ['-xv ', 'TWO'],
    ['- ', 'TWO'],
    ['xv ', 'TWO'],
    ['x -v ', 'TWO'],
    ['x y ', ''],
  ]);
});

describe('options with several values', () => {
  const options = [
    valued('list l', words('many')),
    valued('pair p', words(2)),
    valued('maybe', { optionalValue: true, ...words(1) }),
    valued('attached', { optionalValue: true }),
    flag('4'),
  ];
  offers({ options, args: [arg('one'), arg('two')] }, [
    ['--list ', 'LIST'],
    ['--list a b ', 'LIST'],
    ['--list -4 ', 'LIST'],
    ['--list a -5 -.5 a-b - ', 'LIST'],
    ['--list a -4 ', 'ONE'],
    ['--list a --unknown ', 'TWO'],
    ['--list a -- ', 'ONE'],
    ['--list a --p', '--pair'],
    ['--list=a ', 'ONE'],
    ['-la ', 'ONE'],
    ['--pair a ', 'PAIR'],
    ['--pair a -', ''],
    ['--pair a b ', 'ONE'],
    ['--pair a b c ', 'TWO'],
    ['--pair=a ', 'PAIR'],
    ['--pair=a b ', 'ONE'],
    ['--maybe ', 'MAYBE'],
    ['--maybe a ', 'ONE'],
    ['--maybe a b ', 'TWO'],
    ['--maybe --p', '--pair'],
    ['--attached ', 'ONE'],
  ]);
});

describe('options that conflict', () => {
  const options = [
    flag('color c', { negatable: true, conflicts: ['plain'], deprecatedAliases: ['colour'] }),
    flag('plain'),
    valued('x'),
    flag('v'),
  ];
  offers({ options }, [
    ['--p', '--plain'],
    ['--color --p', ''],
    ['--colour --p', ''],
    ['--no-color --p', '--plain'],
    ['-cv --p', ''],
    ['-vc --p', ''],
    ['-xc --p', '--plain'],
    ['--plain -', '--no-color --plain -x -v'],
  ]);
});

describe('old names, and flags such as -zn', () => {
  const zone = valued('zone', { deprecatedAliases: ['area', 'a'], singleDashNames: ['zn'] });
  const options = [
    zone,
    flag('z'),
    flag('cache', { negatable: true, deprecatedAliases: ['memo'] }),
  ];
  const ship = { name: 'ship', deprecatedAliases: ['send'], options, args: [arg('one')] };
  offers({ commands: [ship], abbreviate: true }, [
    ['s', 'ship'],
    ['send ', 'ONE'],
    ['sen ', ''],
    ['ship -', '--zone -zn -z --cache --no-cache'],
    ['ship --area ', 'ZONE'],
    ['ship -a ', 'ZONE'],
    ['ship --no-memo ', 'ONE'],
    ['ship -zn ', 'ZONE'],
  ]);
});

describe('the end of the options', () => {
  const options = [valued('out')];
  const args = [arg('one'), arg('two')];
  const tail = arg('tail', { afterDashes: true, variadic: true });
  const sub = { name: 'sub', options, args };
  const commands = [
    sub,
    { name: 'ordered', options, args, interspersed: false },
    { name: 'tailed', options, args: [...args, tail], interspersed: false },
    { name: 'mixed', args, commands: [sub] },
    { name: 'only', args: [tail], commands: [sub] },
    { name: 'group', commands: [{ name: 'tailed', args: [arg('one'), tail] }] },
  ];
  offers({ commands }, [
    ['sub -- ', 'ONE'],
    ['sub -- -', ''],
    ['sub -- --out ', 'TWO'],
    ['sub -- -- ', 'TWO'],
    ['sub x --o', '--out'],
    ['ordered --o', '--out'],
    ['ordered x --o', ''],
    ['ordered x -- ', ''],
    ['tailed ', 'ONE'],
    ['tailed -- ', 'TAIL'],
    ['tailed x -- y ', 'TAIL'],
    ['-- ', ''],
    ['-- sub --o', '--out'],
    ['x sub ', ''],
    ['mixed ', 'sub ONE'],
    ['mixed sub ', 'ONE'],
    ['mixed x sub ', ''],
    ['mixed -- sub ', 'TWO'],
    ['only sub ', 'ONE'],
    ['only -- sub ', 'TAIL'],
    ['group -- tailed ', 'ONE'],
  ]);
});

describe('a default command', () => {
  const serve = {
    name: 'serve',
    options: [valued('port'), valued('log', { choices: ['INNER'] })],
    args: [arg('one'), arg('two')],
  };
  const commands = [serve, { name: 'build', args: [arg('target')] }];
  offers({ defaultCommand: 'serve', options: [valued('log')], commands }, [
    ['', 'serve build ONE'],
    ['-', '--log --port'],
    ['--port=', '--port=PORT'],
    ['--log=', '--log=LOG'],
    ['--port ', 'PORT'],
    ['--log ', 'LOG'],
    ['--log x build ', 'TARGET'],
    ['--port 1 build ', 'TWO'],
    ['x ', 'TWO'],
  ]);
});

describe('a JSON value is never a file', () => {
  const options = [
    flag('a', { takesArg: true, json: true }),
    flag('b', { takesArg: true, json: true, completionType: 'json' }),
  ];
  offers({ options }, [
    ['-a ', ''],
    ['-b ', ''],
  ]);
});
