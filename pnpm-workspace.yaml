packages:
  # The root is the package `cmdstack`, and changesets publishes only what is listed here.
  # The root's scripts therefore tell turbo to leave it out.
  - .
  - packages/*
  - apps/*
  - bench
  - examples
  - integration

# Lets `pnpm conan` and `pnpm test` work as the first command in a fresh clone.
verifyDepsBeforeRun: install

# esbuild's binary comes as a package, and triton works without DTrace.
ignoredBuiltDependencies:
  - dtrace-provider
  - esbuild

# Keeps the progress of that first install out of what conan prints.
loglevel: warn

# npm, which reads the root manifest too, has no `link:`; and pnpm would copy a `file:` folder.
overrides:
  "@cmdstack/run-conan": link:scripts/run-conan
