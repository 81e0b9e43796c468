// `PART=folds npm run mutants`. docs/maintainers/mutants.md has the parts.
const { name, mutate } = require('./test/mutants/parts');

module.exports = {
  mutate,
  testRunner: 'jest',
  jest: {
    enableFindRelatedTests: false,
    configFile: 'test/mutants/jest.config.js',
  },
  coverageAnalysis: 'perTest',
  concurrency: 1,
  timeoutMS: 20_000,
  dryRunTimeoutMinutes: 15,
  maxTestRunnerReuse: 100,
  // Stryker runs from npx, where it would not find TypeScript to rewrite a tsconfig.json that needs no rewriting.
  tsconfigFile: 'none',
  reporters: ['clear-text', 'progress-append-only', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: `reports/mutants/${name}.json` },
};
