import Big from 'big.js';
import * as E from 'fp-ts/Either';
import { badInput, limitReached, quote, type Result } from './failure';
import { LIMITS } from './limits';

/** An exact decimal. Only `plus`, `minus`, `times` and comparisons are used: they never round. */
export type Decimal = Big;

// A private constructor, so that nobody else's settings reach it. Strict mode refuses binary floats.
const Exact = Big();
Exact.strict = true;

/** A decimal from the program's own text or whole number. Outside text goes through `parseSize`. */
export const decimal = (value: string | bigint | number): Decimal =>
  new Exact(typeof value === 'string' ? value : BigInt(value).toString());

const FACTORS: Decimal[] = [];
const plain = Exact.prototype as Decimal;

// `times` also takes a whole number, so that a fold can say `times(3)`. Each is read once: that is the slow part.
Exact.prototype = Object.assign(Object.create(plain) as Decimal, {
  times(this: Decimal, factor: Big.BigSource): Decimal {
    return plain.times.call(
      this,
      typeof factor === 'number' ? (FACTORS[factor] ??= decimal(factor)) : factor,
    );
  },
});

export const ZERO: Decimal = decimal(0);

const FORM = /^([+-]?)(?:\d+(?:\.\d*)?|\.\d+)(?:e([+-]?\d+))?$/i;

/** How far from the point a digit can stand. A size that is written out with its zeros can thus be read back. */
const MOST_PLACES = LIMITS.digits + LIMITS.exponent;
const MOST_CHARACTERS = LIMITS.digits + MOST_PLACES;

const tooManyDigits = (text: string): Result<never> =>
  E.left(limitReached(`${quote(text)} has more than the limit of ${LIMITS.digits} digits`));

/** Reads a size. Form and length are checked first: big.js takes `1e999999999` and dies on the next sum. */
export const parseSize = (text: string): Result<Decimal> => {
  const form = FORM.exec(text);
  if (form === null) return E.left(badInput(`${quote(text)} is not a decimal number`));
  const [, sign, exponent = '0'] = form;
  if (text.length > MOST_CHARACTERS) return tooManyDigits(text);
  if (Math.abs(Number(exponent)) > LIMITS.exponent)
    return E.left(limitReached(`${quote(text)} has an exponent past the limit of ±${LIMITS.exponent}`));
  const size = new Exact(text.slice(sign.length));
  if (size.c.length > LIMITS.digits || size.e >= MOST_PLACES || size.c.length - size.e - 1 > MOST_PLACES)
    return tooManyDigits(text);
  return sign === '-' && size.gt(ZERO) ? E.left(badInput(`${quote(text)} is negative`)) : E.right(size);
};

/** Plain digits, never an exponent. */
export const showDecimal = (value: Decimal): string => value.toFixed();

export const total = (values: readonly Decimal[]): Decimal => values.reduce((sum, x) => sum.plus(x), ZERO);

export const larger = (a: Decimal, b: Decimal): Decimal => (b.gt(a) ? b : a);

export const smaller = (a: Decimal, b: Decimal): Decimal => (b.lt(a) ? b : a);

/** The smallest of some sizes or loads; 0 if there are none. */
export const smallest = (values: readonly Decimal[]): Decimal => values.reduce(smaller, values[0] ?? ZERO);

/** The largest of some sizes or loads; 0 if there are none. */
export const largest = (values: readonly Decimal[]): Decimal => values.reduce(larger, ZERO);
