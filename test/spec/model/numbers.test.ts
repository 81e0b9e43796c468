import fc from 'fast-check';
import { decimal, larger, largest, parseSize, showDecimal, total } from '../../../spec/model/decimal';
import { orThrow } from '../../../spec/model/failure';
import {
  fraction,
  gcd,
  greater,
  lesser,
  parseFraction,
  showFraction,
  toFraction,
} from '../../../spec/model/fraction';
import { LIMITS } from '../../../spec/model/limits';
import { failureOf, sizes } from '../../support/values';

describe('a size', () => {
  it.each([
    ['12', '12'],
    ['+5', '5'],
    ['-0', '0'],
    ['-0.00', '0'],
    ['.25', '0.25'],
    ['35.', '35'],
    ['1E3', '1000'],
    ['1e+12', '1000000000000'],
    ['1e-7', '0.0000001'],
    ['9007199254740993.10', '9007199254740993.1'],
  ])('%s is read as %s', (text, plain) => expect(orThrow(parseSize(text))).toEqual(decimal(plain)));

  it.each(['', '.', 'x1', '1x', '1e', '1.2.3', '0x10', 'NaN', 'Infinity', '--1'])('%j is no number', (text) =>
    expect(failureOf(parseSize(text))).toMatchObject({
      kind: 'bad-input',
      message: expect.stringContaining(`"${text}"`),
    }),
  );

  it('is never negative', () => expect(failureOf(parseSize('-0.1')).message).toMatch(/negative/));

  it('is read back once it is written out, up to the largest and the smallest there is', () => {
    const digits = '9'.repeat(LIMITS.digits);
    for (const text of ['3e300', `${digits}e${LIMITS.exponent}`, `.${digits}e-${LIMITS.exponent}`])
      expect(parseSize(showDecimal(decimal(text)))).toEqual(parseSize(text));
    const zeros = '0'.repeat(LIMITS.digits + LIMITS.exponent);
    for (const text of [`1${zeros}`, `.${zeros}1`, `${zeros}${zeros}1`])
      expect(failureOf(parseSize(text)).kind).toBe('limit-reached');
  });

  it('is read up to the limits, and no further', () => {
    const digits = '1'.repeat(LIMITS.digits);
    for (const text of [digits, `.${digits}`, `1e${LIMITS.exponent}`, `1e-${LIMITS.exponent}`])
      expect(parseSize(text)._tag).toBe('Right');
    for (const text of [`${digits}1`, `1.${digits}`, `1e${LIMITS.exponent + 1}`, '1e-999999999'])
      expect(failureOf(parseSize(text)).kind).toBe('limit-reached');
  });

  it('is shown without an exponent', () => expect(showDecimal(decimal('1e-7'))).toBe('0.0000001'));

  it('adds and compares exactly', () => {
    expect(showDecimal(total(sizes('0.1 0.2')))).toBe('0.3');
    expect(showDecimal(largest(sizes('2 10 3')))).toBe('10');
    expect(showDecimal(larger(decimal(2), decimal(1)))).toBe('2');
    expect(showDecimal(largest([]))).toBe('0');
  });

  it('does not mix with binary floats', () => {
    expect(() => decimal(0.1)).toThrow();
    expect(() => decimal(1).plus(0.1)).toThrow();
    expect(() => decimal(1).times(0.1)).toThrow();
    expect([3, 3, -2].map((k) => showDecimal(decimal('0.1').times(k)))).toEqual(['0.3', '0.3', '-0.2']);
  });
});

describe('a fraction', () => {
  it.each([
    ['14/12', '7/6'],
    [' 7 / 6 ', '7/6'],
    ['1.25', '5/4'],
    ['1.5/0.5', '3'],
    ['0', '0'],
  ])('%j is read as %s', (text, reduced) => expect(showFraction(orThrow(parseFraction(text)))).toBe(reduced));

  it.each(['', '1/0', '1/2/3', 'a/2', '2/a', '-1/2'])('%j is refused', (text) =>
    expect(failureOf(parseFraction(text)).message).toMatch(/is not a ratio/),
  );

  it('has the value of the decimal that it comes from', () =>
    fc.assert(
      fc.property(fc.bigInt(0n, 10n ** 30n), fc.nat(30), (digits, places) => {
        expect(toFraction(decimal(`${digits}e-${places}`))).toEqual(fraction(digits, 10n ** BigInt(places)));
      }),
    ));

  it('is ordered', () => {
    const [small, large] = [fraction(1, 3), fraction(1, 2)];
    expect([greater(small, large), greater(large, small)]).toEqual([large, large]);
    expect([lesser(small, large), lesser(large, small)]).toEqual([small, small]);
  });

  it('has a positive greatest common divisor', () =>
    expect([gcd(12n, 18n), gcd(-4n, 0n), gcd(4n, -6n), gcd(0n, 0n)]).toEqual([6n, 4n, 2n, 0n]));
});
