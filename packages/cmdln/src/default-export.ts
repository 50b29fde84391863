import dashdash from '@cmdstack/options';
import { lazy } from './api/lazy.js';
import { main } from './compat/classic-main.js';
import { Cmdln } from './compat/cmdln.js';
import { alias, help, option } from './compat/decorators.js';
import { command, completionCommand } from './compat/list-command.js';
import { CmdlnError, OptionError, UnknownCommandError, UsageError } from './model/errors.js';
import { errHelpFromErr, nameFromErr } from './model/origin.js';

/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default {
  alias,
  Cmdln,
  CmdlnError,
  command,
  completionCommand,
  // The compiler can write these types only by name.
  dashdash: dashdash as typeof dashdash,
  errHelpFromErr,
  help,
  lazy,
  main,
  nameFromErr,
  option,
  OptionError,
  UnknownCommandError,
  UsageError,
};
