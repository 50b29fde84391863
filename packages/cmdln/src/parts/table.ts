import '../define/engine.js';

export { tableView } from '../output/table.js';
