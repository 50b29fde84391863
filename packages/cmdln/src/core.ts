// The build injects this file, to keep all that a `tool()` needs in one chunk. It cannot inject the entry
// itself, because esbuild would then rename the main entry's own `command` and `main`. The manifest
// lists this file under `sideEffects`, or else esbuild would drop it.
import './tool.js';
