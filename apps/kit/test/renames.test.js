// What `diff` says of old names, JSON values and options that are kept from agents.
import { configFile } from '@cmdstack/cmdln/config';
import { command, resource, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { changesOf } from '../src/diff/compare-commands.js';
import { changes, dump, toolWith } from './changes.js';

const linesOf = (all) => all.map(({ kind, change }) => `${kind}: ${change}`);
const said = async (old, now) => linesOf(await changes(old, now));
const breaks = async (old, now) => (await said(old, now)).filter((line) => /^breaking/.test(line));

const AREA = { '--area <name>': { required: true } };
const REGION = { '--region <name>': { required: true } };
const RENAMED = { '--region <name>': { required: true, deprecatedAliases: ['--area'] } };

function mail(name, go, projectKeys) {
  const commands = { [name]: command({ run: dump, ...go }) };
  return tool({
    name: 't',
    envPrefix: 'T',
    config: configFile({ name: 't', projectKeys }),
    commands,
  });
}

test("an option's rename is safe, and dropping its old name is not", async () => {
  const [first, second, third] = [AREA, RENAMED, REGION].map((options) => mail('go', { options }));
  expect(await said(first, second)).toEqual([
    'safe: --area is renamed to --region',
    'safe: the variable T_GO_REGION is new',
    'safe: --region is new',
  ]);
  expect(await said(second, second)).toEqual([]);
  expect(await said(second, third)).toEqual([
    'breaking: the variable T_GO_AREA is gone',
    'breaking: --area is gone',
  ]);
});

test("a command's rename is safe, and dropping its old name is not", async () => {
  const first = mail('send', { options: AREA });
  const second = mail('post', { options: AREA, deprecatedAliases: ['send'] });
  expect(await said(first, second)).toEqual([
    'safe: the command send is renamed to post',
    'safe: the command post is new',
    'safe: the variable T_POST_AREA is new',
  ]);
  expect(await said(second, second)).toEqual([]);
  expect(await said(second, mail('post', { options: AREA }))).toEqual([
    'breaking: "send" no longer selects the command post',
    'breaking: the variable T_SEND_AREA is gone',
  ]);
});

test.each([
  ['--[no-]colour', '--[no-]color', '--colour'],
  ['--no-colour', '--no-color', '--no-colour'],
])('%s may become %s, as a flag and as a key', async (old, now, alias) => {
  const before = mail('go', { options: { [old]: '' } }, ['go.colour']);
  const after = mail('go', { options: { [now]: { deprecatedAliases: [alias] } } }, ['go.color']);
  expect(await breaks(before, after)).toEqual([]);
});

test.each([
  [['send.area'], ['post.region'], []],
  [['send'], ['post'], []],
  [['send'], ['post.region'], ['breaking: a project file may no longer set post']],
  [['send.area'], ['post.other'], ['breaking: a project file may no longer set post.region']],
])('the project keys %j may become %j: %j', async (old, now, expected) => {
  const renamed = { options: { '--other': '', ...RENAMED }, deprecatedAliases: ['send'] };
  const [before, after] = [mail('send', { options: AREA }, old), mail('post', renamed, now)];
  expect(await breaks(before, after)).toEqual(expected);
});

test("the project key of a resource's option follows its rename", async () => {
  const using = (options, key) => mail('go', { deps: { api: resource({ options }) } }, [key]);
  expect(await breaks(using(AREA, 'area'), using(RENAMED, 'region'))).toEqual([]);
});

test("a project key follows a rename in a group, but not another section's", async () => {
  const grouped = (options, projectKeys) => {
    const commands = { db: tool({ commands: { go: command({ options, run: dump }) } }) };
    const config = configFile({ name: 't', projectKeys });
    return tool({ name: 't', config, options: { '--area <name>': '' }, commands });
  };
  const before = grouped(AREA, ['area', 'db.go.area']);
  expect(await breaks(before, grouped(RENAMED, ['area', 'db.go.region']))).toEqual([]);
  expect(await breaks(before, grouped(RENAMED, ['db.go.region']))).toEqual([
    'breaking: a project file may no longer set area',
  ]);
});

const json = (fields) => ({ options: { '-r <json>': { type: 'json', ...fields } } });
const follow = (fields, effect) => ({ effect, options: { '--follow': fields } });

test.each([
  [json({ default: { a: 1, b: [2] } }), json({ default: { b: [2], a: 1 } }), []],
  [
    json({ default: { a: 1 } }),
    json({ default: { a: 2 } }),
    ['breaking: the default of -r changed from {"a":1} to {"a":2}'],
  ],
  [json({ type: 'string' }), json(), ['breaking: the type of -r changed from string to json']],
  [
    follow({}, 'read'),
    follow({ forAgents: false }, 'read'),
    ['breaking: --follow is no longer offered to agents'],
  ],
  [
    follow({ forAgents: false }, 'read'),
    follow({}, 'read'),
    ['safe: --follow is now offered to agents'],
  ],
  [follow({ forAgents: false }, 'read'), follow({ forAgents: false }, 'read'), []],
  [follow({}), follow({ forAgents: false }, 'read'), ['safe: it is now offered to agents']],
])('%j to %j', async (old, now, expected) => {
  expect(await said(toolWith(old), toolWith(now))).toEqual(expected);
});

test("a tool's option is offered to agents with the commands below it", async () => {
  const [old, now] = [{}, { forAgents: false }].map((fields) =>
    toolWith({ effect: 'read' }, follow(fields)),
  );
  expect(await said(old, now)).toEqual(['breaking: --follow is no longer offered to agents']);
});

test('a flag of two letters and one dash is a flag', () => {
  const withKey = (more) => ({ name: 't', options: [{ names: ['key'], ...more }] });
  expect(linesOf(changesOf(withKey({ singleDashNames: ['kk'] }), withKey()))).toEqual([
    'breaking: -kk is gone',
  ]);
});
