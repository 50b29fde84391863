import { format } from 'node:util';
import { expect, test } from 'vitest';
import { exec } from '../../test-support/programs.js';

function run(line) {
  const [name, ...words] = line.split(' ');
  return exec(process.execPath, [`well-known/${name}.js`, ...words]);
}

test.each([
  ['git log --color main', ['always', { rev: 'main', paths: [] }]],
  ['git log --color=never main -- a b', ['never', { rev: 'main', paths: ['a', 'b'] }]],
  ['git commit -S file', ['default', { files: ['file'] }]],
  ['git commit -SABC', ['ABC', { files: [] }]],
  ['cp a b c', [{ src: ['a', 'b'], dest: 'c' }]],
  ['kubectl exec web --timeout 30s -- ls -l', [30_000, { pod: 'web', cmd: ['ls', '-l'] }]],
  [
    'docker run -e A=1 -e B=x=y --rm=false alpine ls -e',
    [{ A: '1', B: 'x=y' }, false, { image: 'alpine', cmd: ['ls', '-e'] }],
  ],
  ['ssh -vvv host ls -v', [3, 22, { host: 'host', cmd: ['ls', '-v'] }]],
  ['gh pr list --json title,url', [['title', 'url']]],
  ['import --url u', ['u']],
  ['vite --port 3', [3]],
])('%s', (line, values) => {
  expect(run(line)).toEqual({ status: 0, stdout: `${format(...values)}\n`, stderr: '' });
});

test.each([
  ['git log main a', 1, '"a"'],
  ['cp a', 1, 'DEST'],
  ['kubectl exec web ls', 1, 'POD -- CMD...'],
  ['ssh -p 70000 host', 1, '65535'],
  ['gh pr list --json title,ulr', 1, '"ulr"'],
  ['import', 1, '(--file FILE | --url URL)'],
  ['import --file a --url b', 1, '--url'],
  ['vite optimize', 0, 'warning: "optimize" is deprecated: "serve" does it for you'],
])('%s has something to say', (line, status, text) => {
  expect(run(line)).toEqual({ status, stdout: '', stderr: expect.stringContaining(text) });
});
