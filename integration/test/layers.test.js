import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exec, ROOT, scratch } from '../../test-support/programs.js';

const WRONG = {
  'packages/options/src/wrong.ts': [
    '@cmdstack/cmdln',
    '../../completion/src/index.js',
    '@cmdstack/completion/dist/index.js',
    'chalk',
  ],
  'packages/cmdln/src/run/wrong.ts': ['../api/x.js', '../cmdln.js', '../unlisted/x.js'],
  'packages/mcp/src/wrong.ts': ['@cmdstack/appshell', '@modelcontextprotocol/server-other'],
};

test('the layer check refuses an import that points up, sideways or outside', () => {
  const copy = scratch();
  const filter = (path) => !/node_modules|dist/.test(path.slice(ROOT.length));
  for (const folder of ['packages', 'apps']) {
    cpSync(join(ROOT, folder), join(copy, folder), { recursive: true, filter });
  }
  for (const [file, names] of Object.entries(WRONG)) {
    writeFileSync(join(copy, file), names.map((name) => `import '${name}';`).join('\n'));
  }
  writeFileSync(
    join(copy, 'packages/mcp/src/server/types.ts'),
    "import type { A } from '../index.js'; import type { B } from '../compat/x.js';" +
      "await import('../up.js'); import type { C } from './types.js';",
  );
  const { status, stderr } = exec(process.execPath, [join(ROOT, 'scripts/check-layers.js'), copy]);
  expect(status).toBe(1);
  expect(stderr.trimEnd().split('\n').sort()).toEqual(
    Object.entries({
      ...WRONG,
      'packages/mcp/src/server/types.ts': ['../index.js', '../compat/x.js', '../up.js'],
    })
      .flatMap(([file, names]) => names.map((name) => `${file} may not import ${name}`))
      .concat('packages/mcp/src has a circle: server/types.ts -> server/types.ts')
      .sort(),
  );
});
