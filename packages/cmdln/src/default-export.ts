import dashdash from '@cmdstack/options';
import { main } from './compat/classic-main.js';
import { Cmdln } from './compat/cmdln.js';
import { alias, help, option } from './compat/decorators.js';
import { command, completionCommand } from './compat/list-command.js';
import { errHelpFromErr, nameFromErr } from './core/origin.js';
import { lazy } from './define/lazy.js';
import {
  CmdlnError,
  OptionError,
  UnknownCommandError,
  UsageError,
} from './errors/error-classes.js';

/** The named exports again, for `import x from`. */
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
