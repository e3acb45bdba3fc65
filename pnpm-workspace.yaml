packages:
  - packages/*
  - apps/*
engineStrict: true
# Their binaries come as optional dependencies; their install scripts only check for them.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - koffi
