/** Decimals as whole numbers of one common unit, and their order. */
import { type Decimal, decimal } from '../../spec/model/decimal';
import { gcd } from '../../spec/model/fraction';
import type { Pattern } from '../../spec/model/instance';

/** Sizes as whole multiples of one unit, in which they are quick to add and easy to build. */
export type Units = readonly bigint[];

/** The bits of a whole number that a double holds exactly. */
export const EXACT_BITS = 53;

export const bitLength = (value: bigint): number => value.toString(2).length;

export const sumOf = (values: readonly bigint[]): bigint => values.reduce((sum, value) => sum + value, 0n);

export const greatest = (values: readonly bigint[]): bigint => values.reduce((a, b) => (b > a ? b : a), 0n);

export const descending = (a: bigint, b: bigint): number => (a > b ? -1 : a < b ? 1 : 0);

export const ascending = (a: bigint, b: bigint): number => descending(b, a);

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

const commonDivisor = (units: Units): bigint =>
  units.reduce((common, size) => (common === 1n ? common : gcd(size, common)), 0n) || 1n;

export const inLowestTerms = (units: Units): Units => {
  const divisor = commonDivisor(units);
  return divisor === 1n ? units : units.map((count) => count / divisor);
};

/** Puts sizes in an order that the pattern admits. */
export const arranged = (pattern: Pattern, units: Units): Units =>
  pattern === 'any' ? units : units.toSorted(descending);

/** So many digits always fit in a double. */
const EXACT_DIGITS = 15;
const EXACT_POWER = 10n ** BigInt(EXACT_DIGITS);

/** The digits as a whole number, read a double's worth at a time. */
const digitsOf = ({ c }: Decimal): bigint => {
  let value = 0n;
  for (let k = 0, end = c.length % EXACT_DIGITS || EXACT_DIGITS; k < c.length; end += EXACT_DIGITS) {
    let part = 0;
    for (; k < end; k++) part = 10 * part + c[k];
    value = end <= EXACT_DIGITS ? BigInt(part) : value * EXACT_POWER + BigInt(part);
  }
  return value;
};

/** How many digits follow the point. It is negative for a whole number that ends in zeros. */
const placesOf = ({ c, e }: Decimal): number => c.length - 1 - e;

/** The sizes in units of 10^-places, with as few places as will do. `sizesOf` is the reverse. */
export const unitsOf = (sizes: readonly Decimal[]): { readonly units: Units; readonly places: number } => {
  const places = sizes.reduce((most, size) => Math.max(most, placesOf(size)), 0);
  const powers: bigint[] = [];
  const units = sizes.map((size) => {
    const zeros = places - placesOf(size);
    return zeros === 0 ? digitsOf(size) : digitsOf(size) * (powers[zeros] ??= 10n ** BigInt(zeros));
  });
  return { units, places };
};

export const sizesOf = (units: Units, places = 0): readonly Decimal[] =>
  units.map((count) => decimal(`${count}e-${places}`));

/** `jobs[k]` is `sizes[k]` times `unit`, which is as large as it can be. So every load is whole, too. */
export const inUnits = (jobs: readonly Decimal[]): { readonly sizes: Units; readonly unit: Decimal } => {
  const { units, places } = unitsOf(jobs);
  return { sizes: inLowestTerms(units), unit: sizesOf([commonDivisor(units)], places)[0] };
};

/** Sorts by the leading bits alone, packed with the position into a double, which the engine sorts natively. */
const roughOrder = (sizes: readonly bigint[]): number[] => {
  const n = sizes.length;
  const top = greatest(sizes);
  const dropped = BigInt(Math.max(0, bitLength(top) + bitLength(BigInt(n)) - EXACT_BITS));
  const keys = new Float64Array(n).map((_, k) => Number((top - sizes[k]) >> dropped) * n + k).sort();
  return sizes.map((_, k) => (keys[k] % n) | 0);
};

/** The positions of the sizes, largest first. Equal sizes stay in the order given. */
export const largestFirst = (sizes: readonly bigint[]): readonly number[] =>
  (sizes.length > 1_000 ? roughOrder(sizes) : sizes.map((_, k) => k)).sort((a, b) =>
    descending(sizes[a], sizes[b]),
  );
