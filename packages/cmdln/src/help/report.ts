// How a typed tool or command reports an error.

import { faultOf, flagValue, redact, suggest, visible } from '@cmdstack/options/internal';
import { dashesHint, didYouMean, painterFor } from '@cmdstack/options/internal-help';
import { listedWords } from '../model/commands.js';
import { CliError, OptionError, UnknownCommandError, UsageError } from '../model/errors.js';
import { errHelpFromErr, nameAt } from '../model/origin.js';
import type { Origin } from '../model/records.js';
import type { Run } from '../model/run.js';
import { definitionAt, fullName, isJson, rootOf } from '../model/scope.js';
import type { ReportSettings } from '../model/settings.js';
import { chosenColour } from '../output/colour-choice.js';
import { concealedMessage } from './conceal.js';
import {
  codeOf,
  type Failure,
  fullStack,
  infoOf,
  messageAndCauses,
  messageOf,
  reportStyle,
  usageAt,
} from './failure.js';
import { loadNamed, ownerHint, parseErrorOf, suggestionsFor } from './suggestions.js';
import { helpLine } from './usage.js';

/**
 * Whether JavaScript threw this for a programming error. Node's own TypeErrors have a code or a
 * cause.
 */
function isProgrammingError(error: Failure): boolean {
  const isOfKind = error instanceof TypeError || error instanceof ReferenceError;
  return isOfKind && !('code' in error) && !error.cause;
}

function isInConfig(error: Failure): boolean {
  return faultOf(parseErrorOf(error))?.source === 'config';
}

export function helpAfter(error: Error, origin: Origin): string {
  const pointer = `Try "${helpLine(origin.scope, nameAt(origin))}".`;
  if (error instanceof UnknownCommandError) {
    const { tool } = origin.scope;
    const programs = tool.external?.list(origin.scope).map(({ name }) => name) ?? [];
    const words = [...listedWords(tool).map(([word]) => word), ...programs];
    return [didYouMean(suggest(error.command, words)), pointer].filter(Boolean).join('\n');
  }
  const cause = parseErrorOf(error);
  const owner = cause?.code === 'UnknownOption' ? ownerHint(cause.option, origin) : '';
  const near = didYouMean(suggestionsFor(cause, origin));
  const { args, usesKeys } = definitionAt(origin.scope, origin.record);
  const dashes = usesKeys && !owner && !near ? dashesHint(cause, args) : '';
  // The usage does not help with a mistake in config.
  return [owner, near, dashes, ...(isInConfig(error) ? [] : [usageAt(origin), pointer])]
    .filter(Boolean)
    .join('\n');
}

/**
 * Redacts the secrets in a text, and escapes the characters that a terminal would hide or act on.
 */
function safeText({ secrets, words, env }: Run, text: string): string {
  const concealed = redact(text, secrets).replaceAll('\r\n', '\n');
  // Colour codes are kept, unless they may have come from the user's input.
  const mayBeUsers = [...words, ...Object.values(env)].some(
    (given) => given?.includes('\x1b') && text.includes(given),
  );
  if (mayBeUsers) return visible(concealed, '\n\t');
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with one.
  const parts = concealed.split(/(\x1b\[[\d;]*m)/);
  return parts.map((part, index) => (index % 2 === 1 ? part : visible(part, '\n\t'))).join('');
}

/**
 * An error may supply its own help. Our error classes have that method only if the `Cmdln` entry is
 * loaded.
 */
function helpFor(error: Failure, origin: Origin): string {
  if ('cmdlnErrHelpFromErr' in error) return errHelpFromErr(error);
  const isOurs = [OptionError, UsageError, UnknownCommandError].some(
    (Class) => error instanceof Class,
  );
  return isOurs || (error instanceof CliError && error.usage)
    ? helpAfter(error as Error, origin)
    : '';
}

function print(error: Failure, origin: Origin, settings: ReportSettings): void {
  const { run } = origin.scope;
  const style = reportStyle(error, origin, settings, isProgrammingError(error));
  if (!style) return;
  const safe = concealedMessage(error, origin);
  const concealed = (text: string) =>
    safe === undefined ? text : text.replaceAll(messageOf(error), () => safe);
  const lines = messageAndCauses(error).map(concealed);
  const hint = error instanceof CliError ? error.hint : undefined;
  const stack = () => concealed(fullStack(error));
  const withStack = style.withStack || flagValue(run.env.CMDSTACK_DEBUG ?? '');

  if (isJson(origin.scope)) {
    const code = String(codeOf(error) ?? error.name ?? 'Error');
    const message = redact(lines.join(': '), run.secrets);
    const more = {
      hint: hint && redact(hint, run.secrets),
      stack: withStack ? redact(stack(), run.secrets) : undefined,
    };
    run.printError(JSON.stringify({ error: { code, message, ...more } }));
    return;
  }
  const hasParts = Array.isArray(error.errors ?? error.ase_errors);
  const brief = lines.join('\n  caused by: ');
  const text = withStack ? (hasParts ? `${brief}\n` : '') + stack() : brief;
  const paint = painterFor(run.env, run.stderr, chosenColour(origin.scope));
  const label = paint('bold', paint('red', `${style.label}:`));
  const source =
    (run.settings.errorPrefix ?? '') +
    (isInConfig(error) ? fullName(rootOf(origin.scope)) : nameAt(origin));
  run.printError(`${source}: ${label} ${safeText(run, text + infoOf(error, settings))}`);
  if (hint) run.printError(safeText(run, hint));
  const help = settings.showErrHelp === false ? '' : helpFor(error, origin);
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
