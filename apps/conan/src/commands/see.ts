import { command } from '@cmdstack/cmdln/tool';
import { ENEMIES } from '../lore.js';
import { voice } from '../voice.js';

export default command({
  desc: 'See them driven before you.',
  args: { '[enemies...]': { default: ['them'], complete: ENEMIES } },
  deps: { voice },
  run({ args, deps }) {
    deps.voice.say(`I see ${new Intl.ListFormat('en').format(args.enemies)} driven before me.`);
  },
});
