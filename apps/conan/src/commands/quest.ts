import { Cmdln } from '@cmdstack/cmdln';
import abandon from './quest-abandon.js';
import list from './quest-list.js';
import show from './quest-show.js';

export default new Cmdln({ desc: 'Browse quests.', commands: { list, show, abandon } });
