// One failing test kills a mutant, so the rest are skipped. Jest's own `bail` would end Stryker's process.
const { TestEnvironment } = require('jest-environment-node');
const { slow } = require('./parts');

module.exports = class extends TestEnvironment {
  failed = false;

  handleTestEvent({ name, test }) {
    if (name === 'test_fn_failure') this.failed = true;
    if (name === 'test_start' && (this.failed || slow?.test(test.parent.name))) test.mode = 'skip';
  }
};
