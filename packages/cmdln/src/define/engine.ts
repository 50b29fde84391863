// The build makes a chunk for each set of entries that share files, and each chunk costs a start time.
// Every entry, and every part that is imported on need, imports this, so that the engine is one chunk.
import '../output/progress.js';
import '../process/system.js';
import '../process/user-folders.js';
import '../output/view.js';
import '../spec/tool-basics.js';
import '../programs/find-program.js';
import '../resources/provide.js';
import '../run/main.js';
import './completion-settings.js';
import './data-settings.js';
import './set-up-tool.js';
import './tool-fields.js';
import './typed-ways.js';
import '../run/typed-action.js';
