import { resource } from '@cmdstack/cmdln/tool';

/** How Conan speaks. The tool lists it, so its options are accepted anywhere on the line. */
export const voice = resource({
  options: { '-v, --verbose': 'Tell more, on stderr.', '-x': 'Be more excited about it.' },
  open: ({ opts, stdout, stderr }) => ({
    say(line: string): void {
      stdout.write(`${line}${opts.x ? ' Yarg!' : ''}\n`);
    },
    mutter(line: string): void {
      if (opts.verbose) stderr.write(`(${line})\n`);
    },
  }),
});
