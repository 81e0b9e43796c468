import fc from 'fast-check';
import { decimal, showDecimal, total } from '../../spec/model/decimal';
import { compareMultiple, compareMultipleOfSum, totalOfMany } from '../../src/algorithms/digits';

const size = fc
  .tuple(fc.oneof(fc.bigInt(0n, 20n), fc.bigInt(0n, 10n ** 25n)), fc.integer({ min: -30, max: 30 }))
  .map(([digits, exponent]) => decimal(`${digits}e${exponent}`));

test('a multiple compares as in big.js, also when it is equal or off by one digit', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 99 }), size, size, (k, a, other) => {
      const multiple = a.times(decimal(k));
      for (const b of [other, multiple, multiple.plus(other), multiple.minus(other).abs()])
        expect(compareMultiple(k, a, b)).toBe(multiple.cmp(b));
    }),
    { numRuns: 500 },
  );
});

test('so does a multiple of a sum, whatever its digits carry', () => {
  const nines = fc
    .tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: -9, max: 2 }))
    .map(([n, e]) => decimal(`${'9'.repeat(n)}e${e}`));
  const part = fc.oneof(size, nines);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 99 }), part, part, part, (k, a, p, other) => {
      const multiple = a.plus(p).times(decimal(k));
      for (const b of [other, multiple, multiple.plus(other), multiple.minus(other).abs()])
        expect(compareMultipleOfSum(k, a, p, b)).toBe(multiple.cmp(b));
    }),
    { numRuns: 1000 },
  );
});

test('adding by columns gives the total', () => {
  fc.assert(
    fc.property(fc.array(size), (sizes) => showDecimal(totalOfMany(sizes)) === showDecimal(total(sizes))),
  );
});
