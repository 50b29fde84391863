// Config sections, resources and data output, which a simple run does without. They are imported
// together, because each further file that Node loads adds to the start time.

export { commandConfig, toolConfig } from '../config/sections.js';
export { formatView, runForData } from './print-data.js';
export { provide, resourceParser } from './resources.js';
