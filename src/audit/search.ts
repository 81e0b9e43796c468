/** Looks for the least counterexample to a claim about one algorithm. */
import { atMost, type Invariant, invariantHolds } from '../../spec/algorithms/invariant';
import type { LoadClaim, UpperBound } from '../../spec/claims/claim';
import { type Decimal, decimal } from '../../spec/model/decimal';
import type { Denominator } from '../../spec/model/denominator';
import { orThrow } from '../../spec/model/failure';
import { fraction, toFraction } from '../../spec/model/fraction';
import { type Hypotheses, type Pattern, satisfies } from '../../spec/model/instance';
import { wholeInstances } from '../search/enumerate/instances';
import { denominatorsOf } from '../search/optimum/optimum';
import { traceJobs } from '../search/schedule';
import { algorithmOf, type Replay, replay } from './replay';

/** How far a search went: whole sizes up to this Sum, and the number of instances within the hypotheses. */
export interface SearchExtent {
  readonly maxSum: number;
  readonly instances: number;
}

/** Each of these is some tens of thousands of instances at most. */
const MAX_SUM: Readonly<Record<Pattern, number>> = {
  any: 14,
  'non-increasing': 28,
  equal: 60,
  decreasing: 48,
};

const PLACES = 6;

/** Whole sizes scaled to another Sum, if that leaves them finite decimals. */
const scaledTo = (target: Decimal, sizes: readonly number[], sum: number): readonly Decimal[] | undefined => {
  const factor = toFraction(target).mul(fraction(10 ** PLACES, sum));
  const scaled = sizes.map((size) => factor.mul(fraction(size)));
  return scaled.every(({ d }) => d === 1n) ? scaled.map(({ n }) => decimal(`${n}e-${PLACES}`)) : undefined;
};

/** By rising Sum. If the claim fixes Sum, its whole-number instances come first, and then the others scaled to it. */
function* candidates(given: Hypotheses): Generator<readonly Decimal[]> {
  const sums = Array.from({ length: MAX_SUM[given.pattern] }, (_, k) => k + 1);
  const isFixed = (sum: number): number => Number(given.sum?.eq(decimal(sum)) === true);
  for (const sum of sums.sort((a, b) => isFixed(b) - isFixed(a)))
    for (const sizes of wholeInstances(sum, { pattern: given.pattern, leastJobs: given.leastJobs })) {
      const jobs = given.sum ? scaledTo(given.sum, sizes, sum) : sizes.map(decimal);
      if (jobs && satisfies(given, jobs)) yield jobs;
    }
}

const invariantOf = (statement: UpperBound | LoadClaim, against: Denominator): Invariant => {
  if (statement.kind === 'loads') return statement.invariant;
  const { given, on, ratio } = statement;
  const bound = atMost(Number(ratio.n), Number(ratio.d));
  return { kind: 'ratio', name: '', sentence: '', place: '', given, on, against, bound };
};

export const findCounterexample = (
  statement: UpperBound | LoadClaim,
  against: Denominator,
): { readonly counterexample: Replay } | { readonly searched: SearchExtent } => {
  const algorithm = algorithmOf(statement);
  const [invariant, againstPaper] = [invariantOf(statement, against), invariantOf(statement, 'paper')];
  let instances = 0;
  for (const jobs of candidates(invariant.given)) {
    instances += 1;
    const trace = orThrow(traceJobs(algorithm, jobs));
    const denominators = denominatorsOf(trace);
    // The optimum is never the smaller denominator, so it is needed only where the paper's fails.
    if (invariantHolds(againstPaper, trace, denominators) || invariantHolds(invariant, trace, denominators))
      continue;
    const counterexample = replay(algorithm, jobs);
    if (!invariantHolds(invariant, trace, (name) => counterexample.denominators[name]))
      return { counterexample };
  }
  return { searched: { maxSum: MAX_SUM[invariant.given.pattern], instances } };
};
