// Config sections, resources and data output, which a simple run does without. They are imported
// together, because each further file that Node loads adds to the start time.

export { formatView, logItems, printerFor } from './print-data.js';
export { resourceParser } from './read-resource.js';
export { Opener, prepareResources } from './resources.js';
