const shared = {
  transform: { '\\.ts$': ['ts-jest', { tsconfig: { module: 'commonjs', moduleResolution: 'bundler' } }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  setupFiles: ['<rootDir>/test/support/seed.ts'],
  roots: ['<rootDir>/test', '<rootDir>/spec', '<rootDir>/src', '<rootDir>/proofs'],
};

// `unit` needs Node alone. `system` also needs Python, a C++ compiler, Chromium, Coq, GNU parallel, LaTeX,
// git and the npm registry.
module.exports = {
  testTimeout: 120_000,
  projects: [
    { ...shared, displayName: 'unit', testRegex: '(?<!\\.system)\\.test\\.ts$' },
    { ...shared, displayName: 'system', testRegex: '\\.system\\.test\\.ts$' },
  ],
};
