/** Whether jobs keep what a scheduler was promised: one job at a time, and then as a whole. */
import * as E from 'fp-ts/Either';
import { type Decimal, largest, showDecimal, smallest, total, ZERO } from './decimal';
import type { BrokenPromise } from './failure';
import { type Fraction, showFraction } from './fraction';
import { mayFollow } from './instance';
import type { Amounts, Knowledge } from './knowledge';

/** Every amount in `told` is enforced, whether or not the scheduler needs it. */
export interface Promises {
  readonly machines: number;
  readonly knows: Knowledge;
  readonly told: Amounts;
}

/** All that the promises need to remember of the jobs so far. */
export interface Arrived {
  readonly count: number;
  /** It stays 0 if neither Sum nor Opt is promised. */
  readonly total: Decimal;
  readonly last?: Decimal;
  readonly hasMax: boolean;
}

export const NONE_ARRIVED: Arrived = { count: 0, total: ZERO, hasMax: false };

/** The amounts given, and those that the knowledge needs and the jobs supply without a search: all but Opt. */
export const plainAmounts = (knows: Knowledge, jobs: readonly Decimal[], given: Amounts = {}): Amounts => ({
  sum: given.sum ?? (knows.sum ? total(jobs) : undefined),
  max: given.max ?? (knows.max ? largest(jobs) : undefined),
  optimum: given.optimum,
  least: given.least ?? (knows.spread && smallest(jobs)),
});

const broken = (promise: BrokenPromise['promise'], job: number, message: string): BrokenPromise => ({
  kind: 'broken-promise',
  promise,
  job,
  message,
});

/** The sign of size − factor · amount. It is 0 if there is no such promise. */
const compareTo = (size: Decimal, factor?: Fraction, amount?: Decimal): number =>
  factor && amount ? size.times(factor.d).cmp(amount.times(factor.n)) : 0;

const named = (amount: Decimal | undefined, name: string, factor?: Fraction): string =>
  `${factor ? `${showFraction(factor)} times ` : ''}the promised ${name} ${showDecimal(amount ?? ZERO)}`;

type Fault = readonly [promise: BrokenPromise['promise'], words: string];

const orderFault = ({ pattern }: Knowledge, size: Decimal, last?: Decimal): Fault | undefined => {
  if (last === undefined || mayFollow(pattern, size, last)) return undefined;
  const before = `the job before it (${showDecimal(last)})`;
  if (pattern === 'equal') return ['equal', `differs from ${before}, and all sizes must be equal`];
  return size.gt(last)
    ? ['decreasing', `is larger than ${before}, and sizes must not rise`]
    : ['strictly-decreasing', `is as large as ${before}, and sizes must strictly decrease`];
};

const sizeFault = ({ machines, knows, told }: Promises, size: Decimal, sofar: Decimal): Fault | undefined => {
  const { sum, max, optimum, least } = told;
  if (sum?.lt(sofar)) return ['past-sum', `takes the total past ${named(sum, 'Sum')}`];
  if (max?.lt(size)) return ['past-max', `is larger than ${named(max, 'Max')}`];
  if (optimum?.lt(size)) return ['past-optimum', `is larger than ${named(optimum, 'Opt')}`];
  if (optimum?.times(machines).lt(sofar))
    return ['past-optimum', `takes the total past ${machines} times ${named(optimum, 'Opt')}`];
  if (least?.gt(size)) return ['too-small', `is smaller than ${named(least, 'Least')}`];
  if (compareTo(size, knows.leastShare, sum) < 0)
    return ['too-small', `is smaller than ${named(sum, 'Sum', knows.leastShare)}`];
  if (compareTo(size, knows.spread, least) > 0)
    return ['too-large', `is larger than ${named(least, 'Least', knows.spread)}`];
  if (compareTo(size, knows.mostShare, sum) > 0)
    return ['too-large', `is larger than ${named(sum, 'Sum', knows.mostShare)}`];
  return undefined;
};

/** The jobs so far with one more, unless that one breaks a promise. */
export const admit = (
  promises: Promises,
  before: Arrived,
  size: Decimal,
): E.Either<BrokenPromise, Arrived> => {
  const count = before.count + 1;
  const sofar = (promises.told.sum ?? promises.told.optimum) ? before.total.plus(size) : ZERO;
  const fault = orderFault(promises.knows, size, before.last) ?? sizeFault(promises, size, sofar);
  if (fault) return E.left(broken(fault[0], count, `job ${count} (size ${showDecimal(size)}) ${fault[1]}`));
  const hasMax = before.hasMax || promises.told.max?.eq(size) === true;
  return E.right({ count, total: sofar, last: size, hasMax });
};

/** What is known of the optimum of the jobs. The two ends are equal once a search has finished. */
export interface OptimumBounds {
  readonly lowerBound: Decimal;
  readonly makespan: Decimal;
}

/** The promise that is broken if no more jobs come. Opt is judged only against the bounds that are given. */
export const brokenAtEnd = (
  { told: { sum, max, optimum } }: Promises,
  { count, total: sofar, hasMax }: Arrived,
  best?: OptimumBounds,
): BrokenPromise | undefined => {
  const short = (promise: BrokenPromise['promise'], words: string, amount: Decimal): BrokenPromise =>
    broken(promise, count + 1, `${words} ${showDecimal(amount)}`);
  if (sum?.gt(sofar))
    return short('short-of-sum', `the jobs end at ${showDecimal(sofar)}, short of the promised Sum`, sum);
  if (max && !hasMax) return short('short-of-max', 'no job had the promised Max', max);
  if (best && optimum?.lt(best.lowerBound))
    return short('past-optimum', 'no schedule of the jobs ends by the promised Opt', optimum);
  if (best && optimum?.gt(best.makespan))
    return short(
      'short-of-optimum',
      `a schedule of the jobs ends at ${showDecimal(best.makespan)}, before the promised Opt`,
      optimum,
    );
  return undefined;
};

/** The first promise that a whole instance breaks, if it breaks any. */
export const brokenPromise = (
  promises: Promises,
  jobs: readonly Decimal[],
  best?: OptimumBounds,
): BrokenPromise | undefined => {
  const end = jobs.reduce(
    (before, size) => E.flatMap(before, (arrived) => admit(promises, arrived, size)),
    E.right<BrokenPromise, Arrived>(NONE_ARRIVED),
  );
  return E.isLeft(end) ? end.left : brokenAtEnd(promises, end.right, best);
};
