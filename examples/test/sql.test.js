// The SQL prompt, held to the real sqlite3.
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { atHome, exec, has, scratch, terminalNodes } from '../../test-support/programs.js';
import { openTerminal } from '../../test-support/terminal.js';

const SQL = join(import.meta.dirname, '../sql.js');
const FILES = { 'more.sql': "select 'from', \n 'a file';\n\nselect\n nope;\nselect 'no end'" };

const LINES = `create table t(
  id integer,

  "a;b" text -- it's a name;
);
insert into t values (1, 'x;
.tables
''y'';'), (2, null); select * from t;
-- a comment; before a command
.tables
/* a block;
.tables
*/
# a line that sqlite3 skips too
.tables
select 2, 1, 1, 'a b', [a;b], '\\n', '%d' from t where id = 2; -- after
create trigger copy after insert on t when new.id < 9 begin
  insert into t values (new.id + 9, 'end;');
end;
insert into t values (3, 'é');;
select id from t /* ; */
`;

describe.runIf(has('sqlite3'))('it prints what sqlite3 does, and fails on the same lines', () => {
  test.each([
    ['many lines, strings, comments and no last semicolon', LINES, 0],
    ['CRLF', `${LINES};`.replaceAll('\n', '\r\n'), 0],
    ['errors', "select 1;\n\nselect\n  nope\n;\nselect 2;\nselect 'open;\n", 2],
    ['.read', 'select 1;\n.read more.sql\nselect 2;\n.quit\nselect 3;', 1],
  ])('%s', (_, input, errors) => {
    const cwd = scratch(FILES);
    const [ours, theirs] = [
      [process.execPath, [SQL], /^\S+?:(\d+): error/gm],
      ['sqlite3', ['-init', '/dev/null'], /near line (\d+)/g],
    ].map(([program, args, place]) => {
      const { status, stdout, stderr } = exec(program, args, { cwd, input });
      return { status, stdout, lines: [...stderr.matchAll(place)].map(([, line]) => line) };
    });
    expect(ours).toEqual(theirs);
    expect(ours.lines).toHaveLength(errors);
  });
});

describe.runIf(has('tmux')).each(terminalNodes())('on a terminal, on Node %s', (_, node) => {
  test('a statement is completed, recalled, found and dropped as a whole', async () => {
    const cwd = scratch();
    const terminal = openTerminal([node, SQL], { cwd, env: atHome(cwd) });
    onTestFinished(terminal.close);
    await terminal.shows(/sql>$/);
    for (const [keys, shown] of [
      ['create table people(\r\tname);\rinsert into people\rvalues (7);\r', /\(7\);\nsql>$/],
      ['select name + 1\rfrom pe\t', /\.\.\.> from people$/],
      [';\r', /\n8\nsql>$/],
      ['delete from people\r', /people\n\.\.\.>$/],
      ['\x03', /\^C\nsql>$/],
      ['\x1b[A\r', /\^C\n.*select name \+ 1\n.*from people ;\n8\nsql>$/],
      ['\x12values', /values \(7\);$/],
      ['\r', /values \(7\);\nsql>$/],
      ['.ta\t', /sql> \.tables$/],
      ['\rselect count(*) from people;\r', /\npeople\n.*\n2\nsql>$/],
    ]) {
      terminal.type(keys);
      await terminal.shows(shown);
    }
  });

  test('what is written after Ctrl-C has stopped a query is kept', async () => {
    const cwd = scratch();
    const terminal = openTerminal([node, SQL, 'a.db'], { cwd, env: atHome(cwd) });
    onTestFinished(terminal.close);
    await terminal.shows(/sql>$/);
    const endless =
      'with recursive n(i) as (select 1 union all select 1 from n) select 77 from n, t;';
    terminal.type(`create table t(a); insert into t values (1);\r${endless}\r`);
    await terminal.shows(/77\n77/);
    terminal.type('\x03');
    await terminal.shows(/sql>$/);
    terminal.type("insert into t values (2); select 'ok';\r");
    await terminal.shows(/\nok\nsql>$/);
    expect(exec('sqlite3', ['a.db', 'select a from t'], { cwd }).stdout).toBe('1\n2\n');
  });
});
