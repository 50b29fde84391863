/** The build writes this as `require`, so that a user's bundler sees what is loaded on demand. */
declare function bundlerRequire(id: string): unknown;
