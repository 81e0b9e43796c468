/* global describe, jest, test */
// All tests of one part as one file, so that the modules are loaded once for each mutant.
const { readdirSync } = require('node:fs');
const { join } = require('node:path');
const { tests } = require('./parts');

const ROOT = join(__dirname, '../..');

// Properties are cut short, and the slowest tests left out. That can only let more mutants survive.
const MOST_RUNS = 200;
jest.doMock('fast-check', () => {
  const fc = { ...jest.requireActual('fast-check').default };
  const { assert } = fc;
  fc.assert = (property, options) =>
    assert(property, { ...options, numRuns: Math.min(options?.numRuns ?? 100, MOST_RUNS) });
  return { ...fc, default: fc, __esModule: true };
});

const filesOf = (path) =>
  path.endsWith('.ts')
    ? [path]
    : readdirSync(join(ROOT, path))
        .filter((name) => /(?<!\.system)\.test\.ts$/.test(name))
        .map((name) => `${path}/${name}`);

for (const file of new Set(tests.flatMap(filesOf)))
  describe(file, () => {
    try {
      require(join(ROOT, file));
    } catch (error) {
      // A mutant that keeps a module from loading has been noticed.
      test('loads', () => Promise.reject(error));
    }
  });
