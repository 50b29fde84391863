import { manPage, markdown } from '@cmdstack/cmdln/docs';
import { command } from '@cmdstack/cmdln/tool';

export default command({
  options: { '--markdown': 'Print Markdown, and not a man page.' },
  examples: ['{{name}} man > {{root}}.1 && man ./{{root}}.1'],
  async run({ opts, root, stdout }) {
    const spec = await root.describe();
    stdout.write(opts.markdown ? markdown(spec) : manPage(spec));
  },
});
