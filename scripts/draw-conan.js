// Draws docs/conan.svg from a real run of the built conan, in bash under tmux.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

/** The keys to type, each with what the screen then ends in. */
const STEPS = [
  ['', /^\$$/],
  ['conan plunder --pace 1\r', /…\n\$$/],
  ['conan quest \t\t', /\)\n\$ conan quest$/],
  ['\x15conan plunder\r', /█{14}.*\n.*█.*$/],
];
const STYLES = {
  1: 'font-weight="bold" fill="#ffffff"',
  31: 'font-weight="bold" fill="#f7768e"',
  32: 'fill="#9ece6a"',
  36: 'fill="#7dcfff"',
};
const [LINE_HEIGHT, MARGIN, WIDTH] = [18, 16, 720];

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const HOME = mkdtempSync(join(tmpdir(), 'conan-'));
const tmux = (...words) =>
  execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(HOME, 'tmux'), ...words], {
    cwd: HOME,
    env: { HOME, HISTFILE: '/dev/null', PATH: `${HOME}:${process.env.PATH}`, LC_ALL: 'C.UTF-8' },
    encoding: 'utf8',
  });

async function screenEndingIn(pattern) {
  for (let tries = 0; tries < 1000; tries++) {
    const screen = tmux('capture-pane', '-p', '-e').replace(/ +$/gm, '').trimEnd();
    if (pattern.test(stripVTControlCharacters(screen))) return screen;
    await sleep(20);
  }
  throw new Error(`the screen does not end in ${pattern}:\n${tmux('capture-pane', '-p')}`);
}

async function transcript() {
  const conan = `#!/bin/sh\nexec '${process.execPath}' '${path('../apps/conan/dist/conan.js')}' "$@"\n`;
  writeFileSync(join(HOME, 'conan'), conan, { mode: 0o755 });
  writeFileSync(join(HOME, 'rc'), `PS1='\\[\\e[32m\\]$\\[\\e[39m\\] '; eval "$(conan completion)"`);
  tmux('new-session', '-d', '-x', '80', '-y', '40', 'bash', '--rcfile', 'rc');
  try {
    let screen = '';
    for (const [keys, pattern] of STEPS) {
      tmux('send-keys', '-l', keys);
      screen = await screenEndingIn(pattern);
    }
    return screen.split('\n');
  } finally {
    tmux('kill-server');
    rmSync(HOME, { recursive: true, force: true });
  }
}

function markup(row) {
  const [plain, ...styled] = row.replaceAll('&', '&amp;').replaceAll('<', '&lt;').split('\x1b[');
  const spans = styled.map((part) =>
    part.replace(/^([\d;]*)m(.*)/, (_, code, text) =>
      STYLES[code] && text ? `<tspan ${STYLES[code]}>${text}</tspan>` : text,
    ),
  );
  return plain + spans.join('');
}

const rows = await transcript();
const height = rows.length * LINE_HEIGHT + 2 * MARGIN;
const texts = rows.map(
  (row, index) =>
    `<text xml:space="preserve" x="${MARGIN}" y="${MARGIN + (index + 0.75) * LINE_HEIGHT}">${markup(row)}</text>`,
);
writeFileSync(
  process.argv[2] ?? path('../docs/conan.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#c0caf5">
<title>conan in a terminal</title>
<rect width="100%" height="100%" rx="8" fill="#1a1b26"/>
${texts.join('\n')}
</svg>
`,
);
