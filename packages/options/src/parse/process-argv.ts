const EVALUATES = /^(?:-e|-p|-pe|--eval|--print)(?:=|$)/;

/** Whether `process.argv` is still as Node made it. A launcher may have put a script's name in. */
function isUntouched(): boolean {
  const report = process.report?.getReport() as { header?: { commandLine?: string[] } } | undefined;
  const typed = report?.header?.commandLine?.slice(1 + process.execArgv.length) ?? [];
  if (typed[0] === '--') typed.shift();
  return typed.join('\0') === process.argv.slice(1).join('\0');
}

/** `process.argv`, with two words before the user's. Under `node -e` the script's name is empty. */
export function processArgv(): readonly string[] {
  const { argv, execArgv } = process;
  const lacksScript = execArgv?.some((word) => EVALUATES.test(word)) && isUntouched();
  return lacksScript ? argv.toSpliced(1, 0, '') : argv;
}

/** What a tool is called if it is given no name. */
export function scriptName(): string | undefined {
  return processArgv()[1]?.replace(/^.*[/\\]|\.[cm]?[jt]s$/g, '');
}
