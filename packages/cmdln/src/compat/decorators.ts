import type { CheckedList, OptionEntry } from '@cmdstack/options/internal';
import { builtInName } from '@cmdstack/options/internal';
import { detachedParser, withClassicHelp } from './classic-pages.js';
import type { HandlerProperties } from './classic-types.js';

export type Decorator = (method: object, context: ClassMethodDecoratorContext) => void;
type Properties = { -readonly [Field in keyof HandlerProperties]: HandlerProperties[Field] };

// Decorators run from the bottom up, so each puts its part first to keep the order of the source.
function decorator(name: string, change: (method: Properties) => void): Decorator {
  return (method: Properties, context) => {
    if (context?.kind !== 'method' || context.static || !String(context.name).startsWith('do_')) {
      throw new TypeError(
        `@${name} is a standard decorator for do_* methods, not for "${String(context?.name ?? context)}"`,
      );
    }
    change(method);
  };
}

/** Gives a method usage and `--help`, beside these options and those that it has. */
function addOptions(method: Properties, added: readonly OptionEntry[]): void {
  const present = method.options?.filter((entry) => !builtInName(entry)) ?? [];
  method.options = withClassicHelp([...added, ...present]);
  method.synopses ??= ['{{name}} {{cmd}} [OPTIONS] [ARGS...]'];
  method.help ??= '{{usage}}\n\n{{options}}';
}

/** Gives a `do_*` method further names. */
export function alias(...names: string[]): Decorator {
  return decorator('alias', (method) => {
    method.aliases = [...names, ...(method.aliases ?? [])];
  });
}

/** Gives a `do_*` method an option. */
export function option<const Spec extends OptionEntry>(...spec: CheckedList<[Spec]>): Decorator {
  const specs = spec as [Spec];
  // The options that it names may belong to decorators that have not run yet.
  detachedParser(specs);
  return decorator('option', (method) => addOptions(method, specs));
}

/** Gives a `do_*` method its help. Usage and options follow the text, unless it places them. */
export function help(text: string): Decorator {
  return decorator('help', (method) => {
    method.help = /{{(?:usage|options)}}/.test(text) ? text : `${text}\n\n{{usage}}\n\n{{options}}`;
    addOptions(method, []);
  });
}
