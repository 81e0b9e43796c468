import { type Decimal, largest, total } from '../../spec/model/decimal';
import { type Denominator, paperBound } from '../../spec/model/denominator';
import { type Fraction, toFraction } from '../../spec/model/fraction';
import type { Instance } from '../../spec/model/instance';
import { type Assignment, emptyLoads } from '../../spec/model/schedule';
import { type Budget, expired, UNLIMITED } from '../search/budget';

/** The best schedule found. If it is `proven`, its makespan is the optimum and equals `lowerBound`. */
export interface Optimum {
  readonly makespan: Decimal;
  readonly assignment: Assignment;
  readonly loads: readonly Decimal[];
  readonly lowerBound: Decimal;
  readonly proven: boolean;
}

export const findOptimum = ({ machines, jobs }: Instance, budget: Budget = UNLIMITED): Optimum => {
  const order = jobs.map((_, k) => k).sort((a, b) => jobs[b].cmp(jobs[a]));
  const assignment = jobs.map(() => 1);
  let best: Pick<Optimum, 'makespan' | 'assignment' | 'loads'> = {
    makespan: total(jobs),
    assignment: [...assignment],
    loads: emptyLoads(machines).with(0, total(jobs)),
  };
  let proven = true;
  const extend = (k: number, loads: readonly Decimal[]): void => {
    if (largest(loads).gte(best.makespan)) return;
    if (k === jobs.length) best = { makespan: largest(loads), assignment: [...assignment], loads };
    else if (expired(budget)) proven = false;
    else
      loads.forEach((load, j) => {
        if (loads.findIndex((other) => other.eq(load)) < j) return;
        assignment[order[k]] = j + 1;
        extend(k + 1, loads.with(j, load.plus(jobs[order[k]])));
      });
  };
  extend(0, emptyLoads(machines));
  return { ...best, lowerBound: proven ? best.makespan : largest(jobs), proven };
};

/** Both denominators of an instance. Each is worked out when first asked for, and only once. */
export const denominatorsOf = (instance: Instance): ((against: Denominator) => Fraction) => {
  const known: Partial<Record<Denominator, Fraction>> = {};
  return (against) =>
    (known[against] ??=
      against === 'paper' ? paperBound(instance) : toFraction(findOptimum(instance).makespan));
};
