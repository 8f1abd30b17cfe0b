packages:
  - packages/*
  - examples
  - scripts
  - test
  - test/fake-provider
onlyBuiltDependencies:
  - node
# One copy of the API serves the workspace, and the bundled SDK 2 needs it below 1.10.
overrides:
  "@opentelemetry/api": ~1.9.1
