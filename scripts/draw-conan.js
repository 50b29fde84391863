// Draws docs/conan.svg from what the built conan really prints.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const LINES = [
  'conan --help',
  'conan crush Bob Linda --weapon mattock',
  'conan quest list --status opne',
  "echo 'cr -w spear Rexor' | conan -x shell",
];
const STYLES = {
  1: 'font-weight="bold" fill="#ffffff"',
  31: 'font-weight="bold" fill="#f7768e"',
  32: 'fill="#9ece6a"',
  36: 'fill="#7dcfff"',
};
const [LINE_HEIGHT, MARGIN, WIDTH] = [18, 16, 720];

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function transcript(line) {
  const script = `conan() { "$0" "$CONAN" "$@" 2>&1; }; ${line}`;
  const env = { FORCE_COLOR: '1', HOME: path('.'), CONAN: path('../apps/conan/dist/conan.js') };
  const { stdout } = spawnSync('/bin/sh', ['-c', script, process.execPath], {
    encoding: 'utf8',
    env,
  });
  return [`\x1b[32m$\x1b[39m ${line}`, ...stdout.trimEnd().split('\n')];
}

function markup(row) {
  const [plain, ...styled] = row.replaceAll('&', '&amp;').replaceAll('<', '&lt;').split('\x1b[');
  const spans = styled.map((part) =>
    part.replace(/^(\d+)m(.*)/, (_, code, text) =>
      STYLES[code] && text ? `<tspan ${STYLES[code]}>${text}</tspan>` : text,
    ),
  );
  return plain + spans.join('');
}

const rows = LINES.flatMap(transcript);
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
