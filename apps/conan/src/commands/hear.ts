import { command } from '@cmdstack/cmdln/tool';
import { voice } from '../voice.js';

export default command({
  desc: 'Hear their lamentations.',
  deps: { voice },
  run: ({ deps }) => deps.voice.say('I hear their lamentations.'),
});
