import * as t from 'io-ts';
import { closed, decode, FractionText, wholeBetween } from '../../../spec/model/codec';
import { at, attempt, badInput, orThrow, quote, raise } from '../../../spec/model/failure';
import { fraction } from '../../../spec/model/fraction';
import { failureOf } from '../../support/values';

it('carries a failure through a throw, and lets a bug pass', () => {
  expect(failureOf(attempt(() => raise(at('line 2')(badInput('no')))))).toEqual({
    kind: 'bad-input',
    message: 'line 2: no',
  });
  expect(orThrow(attempt(() => 5))).toBe(5);
  expect(() => attempt(() => BigInt('x'))).toThrow(/convert/);
});

it("quotes users' text short and printable", () => {
  expect(quote('a\u001b[0m')).toBe('"a\\u001b[0m"');
  expect(quote('x'.repeat(40))).toBe(`"${'x'.repeat(40)}"`);
  expect(quote('x'.repeat(41))).toBe(`"${'x'.repeat(40)}…"`);
});

describe('a closed object', () => {
  const codec = closed({ count: wholeBetween(1, 3) }, { inner: closed({ ratios: t.array(FractionText) }) });

  it('decodes with and without its optional fields', () => {
    expect(orThrow(decode(codec, { count: 1 }))).toEqual({ count: 1 });
    expect(orThrow(decode(codec, { count: 3, inner: { ratios: ['2/4'] } })).inner.ratios).toEqual([
      fraction(1, 2),
    ]);
  });

  it.each([
    [null, 'expected an object'],
    ...[undefined, 0, 4, 1.5, NaN].map((count) => [{ count }, 'count: expected a whole number from 1 to 3']),
    [{ count: 1, cuont: 2 }, 'unknown field "cuont"'],
    [{ count: 1, toString: 2 }, 'unknown field "toString"'],
    [{ count: 1, inner: { ratios: ['1', 2] } }, 'inner.ratios.1: expected a fraction in quotes'],
    [{ count: 1, inner: { ratios: ['x'] } }, 'inner.ratios.0: "x" is not a ratio such as 7/6 or 1.25'],
  ])('refuses %j: %s', (value, message) => expect(failureOf(decode(codec, value)).message).toBe(message));
});
