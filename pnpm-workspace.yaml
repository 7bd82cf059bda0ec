packages:
  - packages/*
  - apps/*
  - scripts/browser

engineStrict: true

ignoredBuiltDependencies:
  - esbuild

# Piscina's native add-on for thread priorities, which is not used.
ignoredOptionalDependencies:
  - '@napi-rs/nice'
