/* global describe, test */
// All tests of one part as one file, so that the modules are loaded once for each mutant.
const { readdirSync } = require('node:fs');
const { join } = require('node:path');
const { tests } = require('./parts');

const ROOT = join(__dirname, '../..');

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
