import fc from 'fast-check';
import { decimal, showDecimal, total } from '../../spec/model/decimal';
import { compareMultiple, totalOfMany } from '../../src/scheduling/digits';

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

test('adding by columns gives the total', () => {
  fc.assert(
    fc.property(fc.array(size), (sizes) => showDecimal(totalOfMany(sizes)) === showDecimal(total(sizes))),
  );
});
