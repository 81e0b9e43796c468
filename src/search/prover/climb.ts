/** From one counterexample to the worst of all those that take the same path and the same best schedule. */
import { paths } from '../../../proofs/kernel/condition';
import {
  all,
  atMost,
  below,
  coefficientsOf,
  slackOf,
  type Fact,
  type Form,
  type Formula,
  plus,
  times,
} from '../../../proofs/kernel/formula';
import { BOUND, job, SUM } from '../../../proofs/kernel/variables';
import { decimal, showDecimal } from '../../../spec/model/decimal';
import { type Fraction, fraction, gcd } from '../../../spec/model/fraction';
import { findOptimum } from '../optimum/optimum';
import { filler, madeDistinct } from './filler';
import type { Counterexample } from './prove';
import { factsAround, holdsAt } from './refute';
import { type Point, valueAt } from './row';
import { cheapestPoint } from './simplex';
import { isInScope, type Question, replay, type Witness } from './witness';

/** How far below a supremum that is not attained a witness may be, best first. */
const DISTANCES = [0, 1e6, 1e3, 10].map((d) => (d === 0 ? fraction(0) : fraction(1, d)));

/** How many small jobs may follow the ones that matter, fewest first. */
const FILLERS = [0, 10, 1000];

const instanceAt = (
  { rule: { machines }, scope, against }: Question,
  named: readonly Form[],
  point: Point,
): readonly bigint[] => {
  const first = named.map((job) => valueAt(job, point));
  const rest = valueAt(plus(SUM, times(-1, plus(...named))), point);
  const gaps =
    against === 'paper' || rest === 0n
      ? [rest]
      : findOptimum({ machines, jobs: first.map((size) => decimal(size)) }).loads.map(
          (load) => valueAt(BOUND, point) - BigInt(showDecimal(load)),
        );
  const small = filler(rest, gaps, first[first.length - 1]);
  const { scale, sizes } = scope.pattern === 'decreasing' ? madeDistinct(small) : { scale: 1n, sizes: small };
  const jobs = [...first.map((size) => size * scale), ...sizes.toSorted((a, b) => Number(b - a))];
  const divisor = jobs.reduce(gcd);
  return jobs.map((size) => size / divisor);
};

export interface Summit {
  /** The rule's ratio is at least this: it is the limit of the ratios of some instances. */
  readonly supremum: Fraction;
  /** The best of those instances that is short enough to print. */
  readonly witness?: Witness;
}

const within = (facts: readonly Fact[], more: Formula): readonly Fact[] => [
  ...facts,
  ...(more as readonly Fact[]),
];

/** The supremum of load / denominator over a region that is not empty, as `vanishing` tends to 0. */
export const highestRatio = (
  region: readonly Fact[],
  load: Form,
  vanishing: Form = [],
): Fraction | undefined => {
  const closure = region.map((fact): Fact => ({ ...fact, strict: false }));
  // The least denominator under a load of 1.
  const top = cheapestPoint(within(closure, all(below([], load), atMost(vanishing, []))), (v) =>
    v === 1 ? 1n : 0n,
  );
  return top && fraction(valueAt(load, top), valueAt(BOUND, top));
};

/** An instance of the region that starts with the named jobs, as near to the supremum as a short one can be. */
export const witnessNear = (
  question: Question,
  named: readonly Form[],
  region: readonly Fact[],
  load: Form,
  supremum: Fraction,
  fillers = FILLERS,
): Witness | undefined => {
  for (const { n, d } of DISTANCES.map((distance) => supremum.sub(distance)))
    for (const most of fillers) {
      const short = atMost(SUM, plus(...named, times(most, named[named.length - 1])));
      const near = cheapestPoint(within(region, all(atMost(times(n, BOUND), times(d, load)), short)));
      const jobs = near && instanceAt(question, named, near).map((size) => decimal(size));
      if (jobs && isInScope(question.scope, jobs)) return replay(question, jobs);
    }
  return undefined;
};

export const climb = (
  question: Question,
  { obligations: { instances }, stage, point }: Counterexample,
): Summit => {
  const { arrival } = stage;
  const [path] = paths(question.rule, arrival).filter(({ formula }) => holdsAt(formula, point));
  const load = plus(arrival.before.loads[path.machine - 1], arrival.size);
  let count = instances.known(arrival.index);
  const region = factsAround(all(stage.known, path.formula, instances.whole(count)), point);
  while (region.some((fact) => coefficientsOf(slackOf(fact)).has(job(count + 1)))) count++;
  const named = Array.from({ length: count }, (_, k) => job(k + 1));

  const supremum = highestRatio(region, load) ?? fraction(valueAt(load, point), valueAt(BOUND, point));
  return { supremum, witness: witnessNear(question, named, region, load, supremum) };
};
