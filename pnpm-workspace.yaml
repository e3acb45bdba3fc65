packages:
  - packages/*
  - apps/*
engineStrict: true
# esbuild's binary comes as an optional dependency; its install script only checks for it.
ignoredBuiltDependencies:
  - esbuild
