// A nested tool with config, a resource and abbreviations: `node git.js rem add origin URL -v`.
import { command, completionCommand, main, resource, tool } from '@cmdstack/cmdln/tool';

const lock = resource({
  options: { '-v, --verbose': 'Show the locking.' },
  open({ opts, stderr }) {
    if (opts.verbose) stderr.write('lock\n');
    return { release: () => opts.verbose && stderr.write('unlock\n') };
  },
  close: (held) => held.release(),
});

const add = command({
  desc: 'Add a remote.',
  options: { '--[no-]tags': 'Fetch its tags.' },
  args: { '<name>': '', '<url>': { completionType: 'none' } },
  deps: { lock },
  run({ opts, args, stdout }) {
    stdout.write(`added ${args.name} at ${args.url}, ${opts.tags ? 'with' : 'without'} tags\n`);
  },
});

const remove = command({
  desc: 'Remove a remote.',
  aliases: ['rm'],
  args: { '<name>': { complete: () => ['origin', 'upstream'] } },
  deps: { lock },
  run({ args, stdout }) {
    stdout.write(`removed ${args.name}\n`);
  },
});

const remote = tool({
  desc: 'Manage remotes. Alone, it lists them.',
  commands: { add, remove },
  run({ stdout }) {
    stdout.write('origin\nupstream\n');
  },
});

main(
  tool({
    name: 'git',
    desc: 'Pretend to track content.',
    abbreviate: true,
    usageExitStatus: 2,
    resources: [lock],
    config: { remote: { add: { tags: true } } },
    commands: { remote, completion: completionCommand() },
  }),
);
