import { tool } from '@cmdstack/cmdln/tool';
import abandon from './quest-abandon.js';
import list from './quest-list.js';
import show from './quest-show.js';

export default tool({ desc: 'Browse quests.', commands: { list, show, abandon } });
