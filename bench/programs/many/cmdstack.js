import { command, main, tool } from '@cmdstack/cmdln/tool';

const commands = {};
for (let at = 0; at < 300; at++) {
  commands[`job${at}`] = command({
    desc: `Run job ${at}.`,
    args: { '<target>': 'What to work on.' },
    options: {
      '-f, --force': 'Ask nothing.',
      '-o, --out <dir>': { desc: 'Where to write.', default: 'dist' },
      [`--dry-run${at}`]: 'Change nothing.',
      [`--label${at} <text>`]: 'What to call it.',
      [`--times${at} <n>`]: { desc: 'How often.', type: 'integer' },
    },
    run: ({ args, opts }) => console.log(args.target, opts.out, opts[`times${at}`]),
  });
}
main(tool({ name: 'jobs', commands }));
