// Checks of `spawn` that need Node for Windows: `node --test packages/cmdln/test/windows-spawn.js`.
// `scripts/check-windows.js` runs them under wine, and sets WINE.
import { deepStrictEqual, ok, rejects } from 'node:assert';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { tool } from '@cmdstack/cmdln/tool';

const root = mkdtempSync(join(tmpdir(), 'spawn '));
const at = (name) => join(root, name);
const node = `"${process.execPath}"`;
const show = `${node} "${at('show.cjs')}"`;

for (const [name, text] of Object.entries({
  'show.cjs':
    'fs = require("fs"); fs.writeFileSync(__dirname + "/words", JSON.stringify(process.argv.slice(2)))',
  'wait.cjs': 'setInterval(() => require("fs").appendFileSync(__dirname + "/ticks", "."), 50)',
  'bin/show': '#!/bin/sh',
  'bin/show.js': 'WScript.Quit(9)',
  'bin/show.cmd': `@${show} %*\r\n`,
  'bin/saved.cmd': `@set ARGS=%*\r\n@${show} %ARGS%\r\n`,
  'bin/first.cmd': `@${show} "%~1"\r\n`,
  'bin/wait.cmd': `@${node} "${at('wait.cjs')}"\r\n`,
  'work/planted.cmd': `@${show} planted\r\n`,
})) {
  mkdirSync(dirname(at(name)), { recursive: true });
  writeFileSync(at(name), text);
}

/** Runs a program from a command, and gives its status or throws its error. */
async function spawned(program, words, { env, signal } = {}) {
  const settings = { cwd: at('work'), env: { ...process.env, PATH: `"${at('bin')}"`, ...env } };
  let result;
  async function run({ spawn }) {
    result = spawn(program, words, settings);
    await result.catch(() => {});
  }
  await tool({ run }).run([], { signal });
  return result;
}

async function wordsOf(...request) {
  deepStrictEqual(await spawned(...request), 0);
  return JSON.parse(readFileSync(at('words'), 'utf8'));
}

test('the words of a batch file stay words', async () => {
  // wine's cmd.exe does not expand variables as the real one does.
  const percent = process.env.WINE ? [] : ['%USERNAME:a=b%', '100%'];
  const words = ['a b', 'x&y', 'a"&b', 'C:\\dir\\', '', '(a|b)', 'a>b', ...percent];
  deepStrictEqual(await wordsOf('show', words), words);
  deepStrictEqual(await wordsOf('saved', ['a"&b']), ['a"&b']);
  deepStrictEqual(await wordsOf('first', ['a (b)']), ['a (b)']);
});

test('PATHEXT selects neither a script nor a file with no ending', async () => {
  deepStrictEqual(await wordsOf('show', ['x'], { env: { PATHEXT: '.JS;;.CMD;' } }), ['x']);
});

test('a program in the working folder runs only by its path', async () => {
  await rejects(spawned('planted', []), { exitStatus: 127 });
  await rejects(spawned('planted.cmd', []), { exitStatus: 127 });
  deepStrictEqual(await wordsOf('.\\planted', []), ['planted']);
});

test('the exit code of Ctrl-C gives the status 130', async () => {
  deepStrictEqual(await spawned(process.execPath, ['-e', 'process.exit(0xc000013a | 0)']), 130);
});

// wine's taskkill does not stop a tree of processes.
const onWindows = { skip: Boolean(process.env.WINE) };

test('an abort stops the program that a batch file has started', onWindows, async () => {
  const stopping = new AbortController();
  const running = spawned('wait', [], stopping).catch(() => {});
  for (let tries = 0; tries < 200 && !existsSync(at('ticks')); tries++) await sleep(50);
  stopping.abort();
  await running;
  await sleep(300);
  const ticks = readFileSync(at('ticks'), 'utf8');
  await sleep(300);
  ok(readFileSync(at('ticks'), 'utf8') === ticks, 'it is still running');
});
