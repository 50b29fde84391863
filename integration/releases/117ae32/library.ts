// A library that exports values of our types. It is compiled with `declaration`.
import { Shell } from '@cmdstack/appshell';
import { Cmdln, command, lazy, OptionError } from '@cmdstack/cmdln';
import { complete } from '@cmdstack/completion';
import { createParser } from '@cmdstack/options';
import { tokenize } from '@cmdstack/tokenizer';

export const go = command({ run() {} });
export const later = lazy({}, async () => ({ default: go }));
export const cli = new Cmdln({ commands: { go, later } });
export class Tool extends Cmdln {}
export const error = new OptionError(new Error('no'));
export const shell = new Shell();
export const parser = createParser({ options: [{ name: 'all', type: 'bool' }] });
export const tokens = tokenize('a b');
export const candidates = async () => complete(await cli.describe(), '');
