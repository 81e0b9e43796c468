import { type Decimal, smaller, total } from '../../spec/model/decimal';
import { scaledBound } from './capped-fit';
import { byLoadsAndSizes, firstWhere, type Fold, lightest } from './fold';

export const refinedFit: Fold = byLoadsAndSizes((loads, p, { sum }, past) => {
  const [[l1, l2, l3], [p1], i] = [loads, past.jobs, past.index];
  const bound = scaledBound(3, sum, past).times(8n);
  /** Whether an amount is at most so many caps. The cap is 8/7 of the lower bound. */
  const fits = (amount: Decimal, caps = 1n): boolean => amount.times(21n).lte(bound.times(caps));
  if (i === 3 && l1.plus(p).gt(sum.times('0.3')) && l1.plus(p).lt(sum.times('0.32'))) return 2;
  if (fits(l1.plus(p))) return 1;
  if (i >= 4 && i <= 7) {
    const [rest, jobs] = [sum.minus(total(loads)).minus(p), BigInt(10 - i)];
    const isTight = !fits(rest.plus(smaller(l1, l2.plus(p)).times(jobs)), jobs);
    if (i === 4 ? p1.gt(p.times('1.5')) && !fits(rest.times(5n), 6n) : isTight && !fits(l3.plus(rest)))
      return 3;
  }
  return firstWhere(loads, (load) => fits(load.plus(p))) ?? lightest(loads);
});
