// The line that the parsers are given, and what each must make of it.
export const words = '-v --file in.txt --count=3 -n --tag a --tag=b one two'.split(' ');
export const argv = ['node', 'tool', ...words];
export const EXPECTED = [true, 'in.txt', 3, true, ['a', 'b'], ['one', 'two']];

export const digest = (opts) => [
  opts.verbose,
  opts.file,
  opts.count,
  opts.dry_run,
  opts.tag,
  opts._args,
];
