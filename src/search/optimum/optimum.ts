import { type Decimal, decimal, showDecimal } from '../../../spec/model/decimal';
import { type Denominator, paperBound } from '../../../spec/model/denominator';
import { type Fraction, toFraction } from '../../../spec/model/fraction';
import type { Instance } from '../../../spec/model/instance';
import type { Assignment } from '../../../spec/model/schedule';
import { type Budget, UNLIMITED } from '../budget';
import { partition } from './partition';
import { greatest, inUnits, largestFirst } from '../units';

/** The best schedule found. If it is `proven`, its makespan is the optimum and equals `lowerBound`. */
export interface Optimum {
  readonly makespan: Decimal;
  readonly assignment: Assignment;
  readonly loads: readonly Decimal[];
  readonly lowerBound: Decimal;
  readonly proven: boolean;
}

/** Without a time limit the result is always proven. Machines are numbered in the order of their largest jobs. */
export const findOptimum = ({ machines, jobs }: Instance, budget: Budget = UNLIMITED): Optimum => {
  const { sizes, unit } = inUnits(jobs);
  const inDecimal = (units: bigint): Decimal => unit.times(decimal(units));
  const order = largestFirst(sizes);
  const { machineOf, lowerBound } = partition(
    order.map((k) => sizes[k]),
    machines,
    budget,
    (lower, upper) =>
      `the optimum is between ${showDecimal(inDecimal(lower))} and ${showDecimal(inDecimal(upper))}`,
  );
  // The loads are added up afresh from the assignment, so nothing that is reported rests on the search's sums.
  const numbers = new Array<number>(machines).fill(0);
  const loads = new Array<bigint>(machines).fill(0n);
  const assignment = order.slice();
  let used = 0;
  order.forEach((k, rank) => {
    assignment[k] = numbers[machineOf[rank]] ||= ++used;
    loads[assignment[k] - 1] += sizes[k];
  });
  const makespan = greatest(loads);
  return {
    makespan: inDecimal(makespan),
    assignment,
    loads: loads.map(inDecimal),
    lowerBound: inDecimal(lowerBound),
    proven: makespan === lowerBound,
  };
};

/** Both denominators of an instance. Each is worked out when first asked for, and only once. */
export const denominatorsOf = (instance: Instance): ((against: Denominator) => Fraction) => {
  const known: Partial<Record<Denominator, Fraction>> = {};
  return (against) =>
    (known[against] ??=
      against === 'paper' ? paperBound(instance) : toFraction(findOptimum(instance).makespan));
};
