import { type Decimal, largest, total } from './decimal';
import { type Fraction, fraction, greater, toFraction } from './fraction';
import type { Instance } from './instance';
import { emptyLoads } from './schedule';

/** What a makespan is divided by. The paper writes C_OPT for `paper`; other literature means `optimum`. */
export const DENOMINATORS = ['paper', 'optimum'] as const;
export type Denominator = (typeof DENOMINATORS)[number];

/** max(Sum/m, largest job): a lower bound that often no schedule reaches. */
export const paperBound = ({ machines, jobs }: Instance): Fraction =>
  greater(toFraction(total(jobs)).div(fraction(machines)), toFraction(largest(jobs)));

/** The least makespan of all mⁿ schedules. This is the definition; src/search/optimum is the way to compute it. */
export const optimumByDefinition = ({ machines, jobs }: Instance): Decimal => {
  const best = (k: number, loads: readonly Decimal[]): Decimal =>
    k === jobs.length
      ? largest(loads)
      : loads
          .map((load, j) => best(k + 1, loads.with(j, load.plus(jobs[k]))))
          .reduce((a, b) => (b.lt(a) ? b : a));
  return best(0, emptyLoads(machines));
};

/** A makespan over a denominator. Where every size is zero, every schedule is best, and the ratio is 1. */
export const ratioOf = (makespan: Decimal, denominator: Fraction): Fraction =>
  denominator.n === 0n ? fraction(1) : toFraction(makespan).div(denominator);
