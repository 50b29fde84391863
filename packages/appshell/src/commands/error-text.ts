// How the shell reports an error of its own, or of a plain action.

import {
  CmdlnError,
  flagValue,
  fullStack,
  messageAndCauses,
  visible,
} from '@cmdstack/cmdln/internal';
import { CliError } from '@cmdstack/cmdln/tool';
import { isUsageFailure, LineError } from '../errors/shell-errors.js';
import type { Command } from './command-table.js';
import { type Commands, longHelp } from './help.js';

function messageOf(error: unknown, withStack: boolean): string {
  if (!(error instanceof Error)) return String(error);
  if (withStack) return fullStack(error);
  const hasCauses = error instanceof CliError || error instanceof CmdlnError;
  return hasCauses ? messageAndCauses(error).join('\n  caused by: ') : error.message;
}

/** The report of an error. A usage error has its command's help after it. */
export function errorText(commands: Commands, error: unknown, command?: Command): string {
  const isOurs = error instanceof LineError;
  // A statement runs as a command with no name.
  const culprit = command?.name && !isOurs ? command : undefined;
  const withStack = !isOurs && flagValue(commands.shell.env.CMDSTACK_DEBUG ?? '') === true;
  const hint = error instanceof CliError && error.hint ? `\n${error.hint}` : '';
  const text = messageOf(error, withStack) + hint;
  // An action's own message may keep its colours. Our messages quote the user's input, so they are
  // escaped.
  const message = visible(text, isOurs || !/\[[\d;]*m/.test(text) ? '\n\t' : '\n\t\x1b');
  if (!culprit) return `error: ${message}\n`;
  const help = isUsageFailure(error) ? longHelp(commands, culprit) : '';
  return `${commands.table.prefix}${culprit.name}: error: ${message}\n${help}`;
}
