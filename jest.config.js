const shared = {
  transform: { '\\.ts$': ['ts-jest', { tsconfig: { module: 'commonjs', moduleResolution: 'bundler' } }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  setupFiles: ['<rootDir>/test/support/seed.ts'],
  // A global is slow to look up in jest's sandbox, and the searches use these in their inner loops.
  sandboxInjectedGlobals: ['Array', 'BigInt', 'Math', 'Number', 'Object', 'String'],
  roots: ['<rootDir>/test', '<rootDir>/spec', '<rootDir>/src', '<rootDir>/proofs'],
};

// `unit` needs Node alone. `system` also needs Python, a C++ compiler, Chromium, Coq, GNU parallel, LaTeX,
// git and the npm registry.
module.exports = {
  testTimeout: 120_000,
  maxWorkers: Math.min(4, require('node:os').availableParallelism()),
  projects: [
    { ...shared, displayName: 'unit', testRegex: '(?<!\\.system)\\.test\\.ts$' },
    { ...shared, displayName: 'system', testRegex: '\\.system\\.test\\.ts$' },
  ],
};
