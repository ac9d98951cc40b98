rules:
  raw-js: error
  side-effect-import: error
  mutable-global: error
  untyped-exception: error
  inline-callback-record: error
  oversized-function: { severity: error, max-lines: 10 }
