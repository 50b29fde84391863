// The files of a new project.

import addTs from './add.ts.txt';
import cliTestTs from './cli.test.ts.txt';
import cliTs from './cli.ts.txt';
import gitignore from './gitignore.txt';
import listTs from './list.ts.txt';
import mainTs from './main.ts.txt';
import manualTs from './manual.ts.txt';
import readmeMd from './README.md.txt';
import rolldownConfigJs from './rolldown.config.js.txt';
import storeTs from './store.ts.txt';
import tsconfigJson from './tsconfig.json.txt';

const TEXTS = {
  'src/main.ts': mainTs,
  'src/cli.ts': cliTs,
  'src/store.ts': storeTs,
  'src/add.ts': addTs,
  'src/list.ts': listTs,
  'src/manual.ts': manualTs,
  'test/cli.test.ts': cliTestTs,
  'tsconfig.json': tsconfigJson,
  'rolldown.config.js': rolldownConfigJs,
  '.gitignore': gitignore,
  'README.md': readmeMd,
};

function manifestOf(name: string, from: string) {
  return {
    name,
    version: '0.1.0',
    type: 'module',
    bin: { [name]: 'dist/main.cjs' },
    files: ['dist'],
    // npm 11 and earlier install the pages in this list, which the build keeps up to date.
    man: ['', '-add', '-list', '-manual', '-completion'].map(
      (page) => `dist/docs/${name}${page}.1`,
    ),
    engines: { node: '^20.19 || >=22.12' },
    scripts: {
      build:
        'tsc && rolldown -c && cmdstack docs dist/main.cjs --out dist/docs --skill --manifest package.json',
      dev: 'tsx src/main.ts',
      prepack: 'npm run build',
      test: 'vitest run',
    },
    // The build puts cmdstack into the program, so its users install nothing else.
    devDependencies: {
      '@types/node': '^20.19.0',
      cmdstack: from,
      rolldown: '^1.5.0',
      tsx: '^4.20.0',
      typescript: '~5.9.3',
      vitest: '^4.1.0',
    },
  };
}

/** npm 12 installs from git, or from another URL, only where a project allows it. */
function npmSettings(from: string): [path: string, text: string][] {
  const isGit =
    /^(?:git[+:@]|github:|gitlab:|bitbucket:|[\w.-]+\/[\w.-]+(?:#|$))|\.git(?:#|$)/.test(from);
  const kind = isGit ? 'git' : /^https?:/.test(from) && 'remote';
  return kind ? [['.npmrc', `allow-${kind}=root\n`]] : [];
}

/** By path. `name` must be fit for a package, and `from` is how the project depends on cmdstack. */
export function projectFiles(name: string, from: string): [path: string, text: string][] {
  const prefix = name.toUpperCase().replace(/\W/g, '_').replace(/^\d/, '_$&');
  const filled = (text: string) =>
    text.replace(/__(NAME|PREFIX)__/g, (_, field) => (field === 'NAME' ? name : prefix));
  return [
    ['package.json', `${JSON.stringify(manifestOf(name, from), null, 2)}\n`],
    ...npmSettings(from),
    ...Object.entries(TEXTS).map(([path, text]): [string, string] => [path, filled(text)]),
  ];
}
