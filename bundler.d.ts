/** The build writes this as a plain `require`, which an ES module has only once a loader has made CommonJS of it. */
declare function bundlerRequire(id: string): unknown;
