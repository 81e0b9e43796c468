const fc = require('fast-check');

/** The same whole numbers from 1 to `most` for the same seed, as bigints. */
const randomWholes = (count, most, seed) =>
  fc.sample(fc.noBias(fc.bigInt({ min: 1n, max: most })), { numRuns: count, seed });

module.exports = { randomWholes };
