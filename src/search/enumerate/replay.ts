/** Runs the fold on one instance and holds it to the spec. All that an enumeration reports comes from here. */
import { invariantHolds, type NamedInvariant } from '../../../spec/algorithms/invariant';
import { followsItsRule, scalingChangesNothing, traceInvariants } from '../../../spec/algorithms/shared';
import { type Decimal, decimal, largest } from '../../../spec/model/decimal';
import { type Denominator, DENOMINATORS, ratioOf } from '../../../spec/model/denominator';
import { orThrow } from '../../../spec/model/failure';
import type { Fraction } from '../../../spec/model/fraction';
import type { Assignment } from '../../../spec/model/schedule';
import { finalLoads } from '../../../spec/model/trace';
import type { Algorithm } from '../../algorithms/catalogue';
import { denominatorsOf } from '../optimum/optimum';
import { traceJobs } from '../schedule';
import { whole } from './slots';

export interface WorstInstance {
  readonly ratio: Fraction;
  readonly jobs: readonly number[];
  /** What the algorithm was told, if it reads Least. */
  readonly least?: number;
  readonly makespan: Decimal;
  readonly denominator: Fraction;
}

const FACTOR = decimal('0.7');

export class InstanceReplayer {
  replayed = 0;
  /** Both keep the first such instance. */
  readonly worst: Partial<Record<Denominator, WorstInstance>> = {};
  readonly broken = new Map<NamedInvariant, readonly number[]>();
  /** The invariants that are meant to hold: all but the paper's own. */
  readonly required: readonly NamedInvariant[];
  private readonly ofTraces;

  constructor(private readonly algorithm: Algorithm) {
    this.ofTraces = traceInvariants(algorithm.spec);
    this.required = [...this.ofTraces, scalingChangesNothing, ...algorithm.spec.guarantees];
  }

  /** `expected` is where the enumeration put the jobs. A fold that differs has left its rule, or its rule's order of ties. */
  check(sizes: readonly number[], expected: Assignment, least?: number): void {
    const { algorithm, broken, worst } = this;
    const { spec } = algorithm;
    const [trace, scaled] = [whole, (size: number) => whole(size).times(FACTOR)].map((scale) =>
      orThrow(traceJobs(algorithm, sizes.map(scale), least === undefined ? {} : { least: scale(least) })),
    );
    const denominator = denominatorsOf(trace);
    const check = (invariant: NamedInvariant, holds: () => boolean): void => {
      if (!broken.has(invariant) && !holds()) broken.set(invariant, sizes);
    };
    const asExpected = trace.assignment.every((machine, k) => machine === expected[k]);
    const ruleName = followsItsRule(spec).name;
    for (const one of this.ofTraces)
      check(one, () => one.holds(trace) && (asExpected || one.name !== ruleName));
    check(scalingChangesNothing, () => scalingChangesNothing.holds(trace, FACTOR, scaled));
    for (const one of [...spec.guarantees, ...spec.invariants])
      check(one, () => invariantHolds(one, trace, denominator));

    const makespan = largest(finalLoads(trace));
    for (const against of DENOMINATORS) {
      const ratio = ratioOf(makespan, denominator(against));
      if (!worst[against]?.ratio.gte(ratio))
        worst[against] = { ratio, jobs: sizes, least, makespan, denominator: denominator(against) };
    }
    this.replayed++;
  }
}
