packages:
  - packages/*
  - apps/*
  - scripts/browser
  - scripts/release

engineStrict: true

ignoredBuiltDependencies:
  - esbuild

# Piscina's native add-on for thread priorities, which is not used.
ignoredOptionalDependencies:
  - '@napi-rs/nice'
