const { transform, moduleNameMapper, setupFiles } = require('../../jest.config').projects[0];

module.exports = {
  rootDir: require('node:path').join(__dirname, '../..'),
  roots: ['<rootDir>/test/mutants'],
  testRegex: 'suite\\.js$',
  testEnvironment: require.resolve('./environment'),
  testTimeout: 120_000,
  transform,
  moduleNameMapper,
  setupFiles,
};
