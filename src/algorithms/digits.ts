/**
 * Exact comparisons and totals of sizes and loads, which are never negative. big.js copies its operands at every
 * call; these read its digits where they lie. It keeps them in `c`, and in `e` the power of ten of the first.
 */
import { type Decimal, decimal, ZERO } from '../../spec/model/decimal';

/** The power of ten of the last digit. */
export const lastPlace = ({ c, e }: Decimal): number => e + 1 - c.length;

const digitAt = ({ c, e }: Decimal, place: number): number =>
  place <= e && e - place < c.length ? c[e - place] : 0;

/** The sign of k·(a + p) − b, for a small whole k from 1. */
export const compareMultipleOfSum = (k: number, a: Decimal, p: Decimal, b: Decimal): number => {
  const last = Math.min(lastPlace(a), lastPlace(p), lastPlace(b));
  let lead = 0;
  // In units of the present place, all later digits together add more than −1 and less than 2k.
  for (let place = Math.max(a.e, p.e, b.e); place >= last && lead <= 0 && lead > -2 * k; place--)
    lead = 10 * lead + k * (digitAt(a, place) + digitAt(p, place)) - digitAt(b, place);
  return Math.sign(lead);
};

/** The sign of k·a − b. */
export const compareMultiple = (k: number, a: Decimal, b: Decimal): number =>
  compareMultipleOfSum(k, a, ZERO, b);

export const isBelow = (a: Decimal, b: Decimal): boolean => compareMultiple(1, a, b) < 0;

/** Adds as on paper: each column of digits by itself, and the carries at the end. */
export const totalOfMany = (values: readonly Decimal[]): Decimal => {
  let [first, last] = [0, 0];
  for (const value of values) {
    first = Math.max(first, value.e);
    last = Math.min(last, lastPlace(value));
  }
  const columns = new Array<number>(first - last + 1).fill(0);
  for (const { c, e } of values) for (let k = 0; k < c.length; k++) columns[first - e + k] += c[k];
  return decimal(`${columns.reduce((sum, column) => 10n * sum + BigInt(column), 0n)}e${last}`);
};
