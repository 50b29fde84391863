// A prompt for SQL, in the manner of sqlite3: `node sql.js [DATABASE]`.
import { setImmediate } from 'node:timers/promises';
import { Shell } from '@cmdstack/appshell';
import sqlite from 'node-sqlite3-wasm';

const db = new sqlite.Database(process.argv[2]);

// A semicolon ends nothing inside a comment, a quote or the body of a trigger.
const INERT = /(^#.*|--.*|\/\*[\s\S]*?\*\/)|\/\*[\s\S]*|'[^']*'?|"[^"]*"?|`[^`]*`?|\[[^\]]*\]?/g;
const STATEMENT =
  /(?:create\s+(?:temp\w*\s+)?trigger\b.*?(?:;\s*end\s*(?=;)|$)|[^\s;][^;]*)(;?)/gis;

/** @param {string} text */
function statementsIn(text) {
  const code = text.replace(INERT, (found, comment) => (comment ? ' ' : '_').repeat(found.length));
  return [...code.matchAll(STATEMENT)].map(({ 0: found, 1: semicolon, index }) => ({
    sql: text.slice(index, index + found.length),
    isEnded: semicolon === ';',
  }));
}

/** @param {string} text */
function isComplete(text) {
  // Most lines of a long statement cannot end it, and need no scan of all that came before.
  const lastBreak = text.lastIndexOf('\n');
  if (lastBreak >= 0 && !/;|\*\//.test(text.slice(lastBreak))) return false;
  return statementsIn(text).every(({ isEnded }) => isEnded);
}

/** @param {string} text @param {{ signal: AbortSignal }} context */
async function evaluate(text, { signal }) {
  for (const { sql } of statementsIn(text)) {
    // Before the first await, Ctrl-C would stop the driver itself, with its locks held.
    await setImmediate(null, { signal });
    const query = db.prepare(sql);
    // The driver keys a row by its columns' names, which loses the order of `select 2, 1`, and any repeat.
    const positions = [...Reflect.get(query, '_getColumnNames').call(query).keys()];
    Object.assign(query, { _getColumnNames: () => positions });
    try {
      let count = 0;
      for (const row of query.iterate()) {
        console.log('%s', Object.values(row).join('|'));
        if (++count % 100 === 0) await setImmediate(null, { signal });
      }
    } finally {
      query.finalize();
    }
  }
}

const TABLES = `select name from sqlite_schema
  where type in ('table', 'view') and name not glob 'sqlite_*' order by name`;
const tables = () => db.all(TABLES).map(({ name }) => String(name));

const shell = new Shell({
  prompt: 'sql> ',
  prompt2: '...> ',
  language: { commandPrefix: '.', isComplete, evaluate, complete: tables },
});
shell.addCommand({
  name: 'tables',
  summary: 'list the tables and views',
  action: () => shell.write([...tables(), ''].join('\n')),
});
shell.addCommand({
  name: 'read',
  usage: 'file',
  summary: 'run the SQL in a file',
  completionType: 'file',
  action([, script]) {
    if (script === undefined) throw new Shell.ImproperUsage();
    return shell.run({ script });
  },
});
process.exitCode = await shell.addStandardCommands().run({ batch: !process.stdin.isTTY });
db.close();
