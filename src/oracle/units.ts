/** Sizes as whole multiples of one unit, in which instances are easy to build and to shrink. */
import { type Decimal, decimal, showDecimal } from '../../spec/model/decimal';
import { gcd } from '../../spec/model/fraction';
import type { Pattern } from '../../spec/model/instance';
import type { Algorithm } from '../algorithms/catalogue';

export type Units = readonly bigint[];

/** The sizes, if the unit is 10^-places. */
export const sizesOf = (units: Units, places = 0): readonly Decimal[] =>
  units.map((count) => decimal(`${count}e-${places}`));

export const unitsOf = (sizes: readonly Decimal[]): { readonly units: Units; readonly places: number } => {
  const places = Math.max(0, ...sizes.map((size) => showDecimal(size).split('.')[1]?.length ?? 0));
  return { units: sizes.map((size) => BigInt(size.toFixed(places).replace('.', ''))), places };
};

export const sumOf = (units: Units): bigint => units.reduce((sum, count) => sum + count, 0n);

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

export const ascending = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

export const inLowestTerms = (units: Units): Units => {
  const divisor = units.reduce(gcd, 0n) || 1n;
  return units.map((count) => count / divisor);
};

/** The arrival orders that an algorithm admits. */
export const patternOf = ({ knows }: Pick<Algorithm, 'knows'>): Pattern =>
  knows.includes('decreasing') ? 'non-increasing' : 'any';

/** Puts sizes in an order that the pattern admits. */
export const arranged = (pattern: Pattern, units: Units): Units =>
  pattern === 'any' ? units : units.toSorted((a, b) => ascending(b, a));
