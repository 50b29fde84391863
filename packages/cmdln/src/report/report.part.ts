// How a typed tool or command reports an error: the `Reporter` of their ways.
import { internal, suggest } from '@cmdstack/options';
import { UnknownCommandError } from '../errors/error-classes.js';
import { painterFor } from '../help/colour.js';
import { listedWords } from '../run/find-command.js';
import { errHelpFromErr, nameAt, type Origin } from '../run/origin.js';
import type { Run } from '../run/run.js';
import { fullName, rootOf } from '../run/scope.js';
import type { ReportSettings } from '../spec/ways.js';
import { messageAndCauses } from './causes.js';
import {
  codeOf,
  didYouMean,
  type Failure,
  fullStack,
  infoOf,
  mannerOf,
  usageAt,
} from './failure.js';
import { loadNamed, ownerHint } from './option-owners.js';
import { parseErrorOf, suggestionsFor } from './suggestions.js';

/** What JavaScript throws at a slip in the code. Node's own such errors have a code or a cause. */
function isSlip(error: Failure): boolean {
  const isOfKind = error instanceof TypeError || error instanceof ReferenceError;
  return isOfKind && !('code' in error) && !error.cause;
}

function isInConfig(error: Failure): boolean {
  return /^config(?:\.|$)/.test(parseErrorOf(error)?.option ?? '');
}

export function helpAfter(error: Error, origin: Origin): string {
  const pointer = `Try "${nameAt(origin)} --help".`;
  if (error instanceof UnknownCommandError) {
    const words = listedWords(origin.scope.tool).map(([word]) => word);
    return [didYouMean(suggest(error.command, words)), pointer].filter(Boolean).join('\n');
  }
  const cause = parseErrorOf(error);
  const owner = cause?.code === 'UnknownOption' ? ownerHint(cause.option, origin) : '';
  const near = didYouMean(suggestionsFor(cause, origin));
  // The usage does not help with a mistake in config.
  return [owner, near, ...(isInConfig(error) ? [] : [usageAt(origin), pointer])]
    .filter(Boolean)
    .join('\n');
}

/** A text with no secret in it, and nothing that a terminal would hide or obey. */
function safeText({ secrets, words, env }: Run, text: string): string {
  const { redact, visible } = internal.loadText();
  const concealed = redact(text, secrets).replaceAll('\r\n', '\n');
  // Colours are the program's own, unless its user may have brought them.
  const mayBeUsers = [...words, ...Object.values(env)].some(
    (given) => given?.includes('\x1b') && text.includes(given),
  );
  if (mayBeUsers) return visible(concealed, '\n\t');
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with one.
  const parts = concealed.split(/(\x1b\[[\d;]*m)/);
  return parts.map((part, index) => (index % 2 === 1 ? part : visible(part, '\n\t'))).join('');
}

function print(error: Failure, origin: Origin, settings: ReportSettings): void {
  const { run } = origin.scope;
  const manner = mannerOf(error, origin, settings, isSlip(error));
  if (!manner) return;
  const lines = messageAndCauses(error);
  const withStack = manner.withStack || internal.flagValue(run.env.CMDSTACK_DEBUG ?? '');

  if (run.isJson) {
    const { redact } = internal.loadText();
    const code = String(codeOf(error) ?? error.name ?? 'Error');
    const message = redact(lines.join(': '), run.secrets);
    const stack = withStack ? redact(fullStack(error), run.secrets) : undefined;
    run.printError(JSON.stringify({ error: { code, message, stack } }));
    return;
  }
  const hasParts = Array.isArray(error.errors ?? error.ase_errors);
  const brief = lines.join('\n  caused by: ');
  const text = withStack ? (hasParts ? `${brief}\n` : '') + fullStack(error) : brief;
  const paint = painterFor(run, run.stderr);
  const label = paint('bold', paint('red', `${manner.label}:`));
  const source =
    (run.settings.errorPrefix ?? '') +
    (isInConfig(error) ? fullName(rootOf(origin.scope)) : nameAt(origin));
  run.printError(`${source}: ${label} ${safeText(run, text + infoOf(error, settings))}`);
  const help = settings.showErrHelp === false ? '' : errHelpFromErr(error);
  if (help) run.printError(help);
}

export function report(
  error: Failure,
  origin: Origin,
  settings: ReportSettings,
): void | Promise<void> {
  const mayBeLazys = !origin.record && parseErrorOf(error)?.code === 'UnknownOption';
  if (!mayBeLazys) return print(error, origin, settings);
  return loadNamed(origin.scope).then(() => print(error, origin, settings));
}
