import dashdash from '@cmdstack/options';
import { Cmdln } from './cmdln.js';
import { alias, help, option } from './decorators.js';
import { command } from './define/command.js';
import { completionCommand } from './define/completion-command.js';
import { lazy } from './define/lazy.js';
import {
  CmdlnError,
  OptionError,
  UnknownCommandError,
  UsageError,
} from './errors/error-classes.js';
import { internal } from './internal.js';
import { main } from './main.js';
import { errHelpFromErr, nameFromErr } from './run/origin.js';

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
  internal: internal as typeof internal,
  lazy,
  main,
  nameFromErr,
  option,
  OptionError,
  UnknownCommandError,
  UsageError,
};
