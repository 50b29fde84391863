import '../define/engine.js';

export { spawnProgram } from '../programs/spawn.js';
