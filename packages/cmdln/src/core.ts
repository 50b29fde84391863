// The build injects this file, to keep all that a `tool()` needs in one chunk. It cannot inject the entry
// itself, because esbuild would then rename the main entry's own `command` and `main`.
export { default as cmdstackCore } from './tool.js';
