export const AWKWARD = [
  'nightly build',
  "it's",
  'say "hi"',
  '$HOME',
  'star*',
  'émile',
  'back\\slash',
  'wow!now',
  '#hash',
  'a;b&c',
  '$(touch ran)',
  '`touch ran`',
  "'quoted'",
  '"double"',
];

/** What means something to PowerShell alone. */
export const SPECIAL = [
  'a,b',
  '@at',
  '$xy',
  'back`tick',
  '‘single’',
  '“double”',
  '-a.b',
  '-a:b',
  '0x10',
  '(1)',
  '{b}',
];

const flag = (...names) => ({ names, help: `The ${names[0]} flag: $(touch ran)` });
const valued = (names, fields) => ({ names, takesArg: true, ...fields });

export const spec = {
  name: 'my-tool',
  interspersed: false,
  options: [{ ...flag('verbose', 'v'), global: true }, flag('top')],
  commands: [
    {
      name: 'list-all-users',
      summary: 'List `touch ran` users',
      aliases: ['users'],
      hiddenAliases: ['who'],
      options: [
        flag('long', 'l'),
        { ...flag('cache'), negatable: true },
        valued(['color', 'c'], { choices: ['green', 'red'] }),
        valued(['host'], { complete: ['db:main', 'me@home', 'key=value'] }),
        valued(['tag', 't'], { complete: AWKWARD }),
        valued(['file', 'f'], {}),
        valued(['dir'], { completionType: 'directory' }),
        valued(['nothing'], { completionType: 'none' }),
        valued(['size'], { completionType: 'integer' }),
        valued(['secret'], { hidden: true, choices: ['sesame'] }),
        valued(['live'], {
          complete: async (_word, { words }) => [
            { value: `from ${words[0]}`, description: 'Made just now' },
            '$(touch ran)',
          ],
        }),
        valued(['broken'], { complete: () => Promise.reject(new Error('noise')) }),
      ],
      args: [
        { name: 'first', choices: ['apple'] },
        { name: 'rest', choices: ['berry'], variadic: true },
      ],
    },
    {
      name: 'remote',
      interspersed: false,
      commands: [
        {
          name: 'add',
          interspersed: false,
          args: [
            { name: 'kind', choices: ['git'] },
            { name: 'then', choices: ['now'] },
          ],
        },
      ],
    },
    {
      name: 'copy',
      hidden: true,
      options: [
        valued(['color'], { optionalValue: true, choices: ['never'] }),
        valued(['tags'], { delimiter: ',', choices: ['red', 'green'] }),
        valued(['lives'], { delimiter: ',', complete: (word) => [`${word}ive`] }),
        valued(['inputs'], { delimiter: ',' }),
        valued(['config'], { extensions: ['.yaml', '.yml'] }),
        valued(['open'], { complete: [{ value: 'user', partial: true }, '~/to do.txt'] }),
        valued(['later'], {
          complete: () => [{ value: 'host', description: 'A host', partial: true }],
        }),
        valued(['size'], { complete: ['small', 'medium', 'large'] }),
      ],
      args: [
        { name: 'sources', choices: ['apple'], variadic: true, required: true },
        { name: 'target', choices: ['basket'] },
        { name: 'command', choices: ['-after'], variadic: true, afterDashes: true },
      ],
    },
    {
      name: 'web',
      hidden: true,
      defaultCommand: 'serve',
      commands: [
        {
          name: 'serve',
          options: [valued(['port'], { choices: ['8080'] })],
          args: [{ name: 'root', choices: ['public'] }],
        },
      ],
    },
    {
      name: 'forms',
      hidden: true,
      oneOf: [['json', 'jump']],
      options: [
        valued(['host'], {
          optionalValue: true,
          choices: ['local'],
          form: { key: 'host', words: 1 },
        }),
        valued(['input', 'i'], { choices: ['in'], form: { key: 'input', words: 'many' } }),
        valued(['size'], { choices: ['10'], form: { key: 'size', words: 2 } }),
        { ...flag('quiet', 'q'), conflicts: ['loud'] },
        ...['loud', 'long', 'quick', 'json', 'jump', 'just'].map((name) => flag(name)),
      ],
      args: [{ name: 'root', choices: ['public'] }],
    },
    {
      name: 'odd',
      hidden: true,
      options: [valued(['pick'], { complete: [...AWKWARD, ...SPECIAL] })],
    },
    {
      name: 'renamed',
      hidden: true,
      deprecatedAliases: ['former'],
      options: [
        valued(['zone'], {
          deprecatedAliases: ['area'],
          singleDashNames: ['zn'],
          choices: ['west'],
        }),
        { ...flag('all'), conflicts: ['zone'] },
        flag('any'),
        valued(['rules'], { json: true }),
      ],
    },
    { name: 'debug', hidden: true, options: [flag('deep')] },
    { name: '$(touch ran)' },
  ],
};

export const FILES = [
  'plain.txt',
  'my file.txt',
  "o'clock$.txt",
  'né*.txt',
  'sub dir/inner.txt',
  'subfile',
  'x:y.txt',
  'sub dir/app.yaml',
  'sub dir/app.json',
];
