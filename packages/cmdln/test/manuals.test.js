import { Cmdln, command } from '@cmdstack/cmdln';
import { manPage, manPages, markdown } from '@cmdstack/cmdln/docs';
import { marked } from 'marked';
import { afterEach, expect, test, vi } from 'vitest';
import { exec, has, scratch } from '../../../test-support/programs.js';

const AWKWARD = ['.SH INJECTED', "'br", 'a\\fBb \\" c', 'x | y', '<b>*é*</b> 日本 `z`'];
const run = () => {};
const leaves = AWKWARD.map((text, index) => [
  `c${index}`,
  command({
    desc: text,
    help: `First.\n\n${text}\n\n    ${text}\n${'word '.repeat(40)}`,
    options: [
      { name: 'opt', type: 'string', help: text, helpArg: 'A|"B"', choices: [text] },
      { name: 'concealed', type: 'bool', hidden: true },
    ],
    args: [{ name: 'thing', help: text }],
    examples: [text, { command: 'x', desc: text }],
    run,
  }),
]);
const spec = await new Cmdln({
  name: 'tool',
  version: '1.0',
  topics: { paths: AWKWARD[0] },
  commands: {
    group: new Cmdln({ commands: Object.fromEntries(leaves) }),
    bare: command({ run }),
    concealed: command({ hidden: true, run }),
  },
}).describe();
const pages = [{ file: 'all', text: manPage(spec) }, ...manPages(spec)];
const withMandoc = test.runIf(has('mandoc'));

withMandoc.each(pages)('the man page $file passes lint', ({ text }) => {
  expect(exec('mandoc', ['-T', 'lint'], { input: text })).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
});

withMandoc.each(AWKWARD)('%s stays text in a man page', (text) => {
  const { text: input } = pages.find(
    ({ file }) => file === `tool-group-c${AWKWARD.indexOf(text)}.1`,
  );
  const shown = exec('mandoc', ['-T', 'utf8', '-O', 'width=200'], { input })
    .stdout.replace(/.[\b]/g, '')
    .replaceAll('\u00a0', ' ');
  // In NAME, DESCRIPTION three times, the arg, the option twice and the examples twice.
  expect(shown.split(text)).toHaveLength(10);
});

test('hidden things are left out, and the date can be fixed', () => {
  expect(manPage(spec) + markdown(spec)).not.toContain('concealed');
  expect(manPages(spec).map(({ file }) => file)).toContain('tool-bare.1');
  expect(manPage(spec, { section: 8, date: new Date(0) })).toMatch(
    /^\.TH "TOOL" "8" "1970-01-01" "tool 1.0"\n/,
  );
});

test('in Markdown, text is not markup and cannot break a table', () => {
  const text = markdown(spec);
  expect(text).toContain('| `--opt=A\\|"B"` | x \\| y. One of: x \\| y. |');
  expect(text).toContain('\n\\<b\\>\\*é\\*\\</b\\> 日本 \\`z\\`\n');
  expect(text).toContain('### tool group c0');
  expect(markdown({ name: 't', help: '# no\n\n1. no\n\n    ```' })).toContain(
    '\\# no\n\n1\\. no\n\n````text\n    ```\n````',
  );
});

test('a GFM parser gives back addresses and lists as they were written', () => {
  const address = 'https://example.com/a_b?x=1&y=2';
  const html = marked.parse(
    markdown({
      name: 't',
      help: `See ${address}.\n- one *x*\n- two\n\n1. first\n2. second`,
      options: [{ names: ['x'], help: `As ${address} says:\n- a\n- b` }],
    }),
  );
  expect(html.split(`<a href="${address.replace('&', '&amp;')}">`)).toHaveLength(3);
  expect(html).not.toContain('\\');
  expect(html).toMatch(/<ul>\s*<li>one \*x\*<\/li>\s*<li>two<\/li>\s*<\/ul>\s*<ol>\s*<li>first/);
  expect(html).toContain('says:<br>- a<br>- b');
});

const CAFE = {
  name: 'cafe',
  summary: 'Café au lait',
  help: `${'Set CONAN_WEAPON internationally. '.repeat(40)}\n- one\n- two`,
};

test.runIf(has('groff'))('groff hyphenates no word, and sets a list', () => {
  const { stdout } = exec('groff', ['-k', '-man', '-Tutf8', '-P-cbou', '-rLL=47n'], {
    input: manPage(CAFE),
  });
  expect(stdout.match(/CONAN_WEAPON|internationally/g)).toHaveLength(80);
  expect(stdout).toMatch(/• +one\n+ +• +two/);
});

test.runIf(has('lexgrog'))('lexgrog reads the summary', () => {
  const cwd = scratch({ 'cafe.1': manPage(CAFE) });
  expect(exec('lexgrog', ['cafe.1'], { cwd }).stdout).toBe('cafe.1: "cafe - Café au lait"\n');
});

afterEach(() => vi.unstubAllEnvs());

test('SOURCE_DATE_EPOCH gives the date, and must be a number', () => {
  vi.stubEnv('SOURCE_DATE_EPOCH', '86400');
  expect(manPage(CAFE)).toContain('"1970-01-02"');
  vi.stubEnv('SOURCE_DATE_EPOCH', 'yesterday');
  expect(() => manPage(CAFE)).toThrow(
    'SOURCE_DATE_EPOCH is not a number of seconds since 1970: "yesterday"',
  );
});
