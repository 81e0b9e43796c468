import * as E from 'fp-ts/Either';
import Rational from 'fraction.js';
import { type Decimal, parseSize, showDecimal } from './decimal';
import { badInput, quote, type Result } from './failure';

export type Fraction = InstanceType<typeof Rational>;

/** An exact, reduced fraction of two whole numbers. */
export const fraction = (numerator: bigint | number, denominator: bigint | number = 1n): Fraction =>
  new Rational(BigInt(numerator), BigInt(denominator));

export const toFraction = (value: Decimal): Fraction => {
  const [whole, places = ''] = showDecimal(value).split('.');
  return fraction(BigInt(whole + places), 10n ** BigInt(places.length));
};

/** Reads `7/6`, `1.25` or `2`. */
export const parseFraction = (text: string): Result<Fraction> => {
  const [top, bottom = '1', ...rest] = text.split('/').map((part) => part.trim());
  const [numerator, denominator] = [parseSize(top), parseSize(bottom)].map(E.map(toFraction));
  return rest.length === 0 && E.isRight(numerator) && E.isRight(denominator) && denominator.right.n > 0n
    ? E.right(numerator.right.div(denominator.right))
    : E.left(badInput(`${quote(text)} is not a ratio such as 7/6 or 1.25`));
};

/** A whole number, or a reduced `a/b`. */
export const showFraction = (value: Fraction): string => value.toFraction();

export const greater = (a: Fraction, b: Fraction): Fraction => (b.gt(a) ? b : a);
export const lesser = (a: Fraction, b: Fraction): Fraction => (b.lt(a) ? b : a);

export const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
