/** One scheduler on one list of jobs, measured against both denominators. */
import * as E from 'fp-ts/Either';
import { theoremsCovering } from '../../spec/claims/coverage';
import { type Decimal, largest } from '../../spec/model/decimal';
import { paperBound } from '../../spec/model/denominator';
import { limitReached, type Result } from '../../spec/model/failure';
import type { Fraction } from '../../spec/model/fraction';
import type { Pattern } from '../../spec/model/instance';
import { LIMITS } from '../../spec/model/limits';
import { type Step, type Trace, traceOf } from '../../spec/model/trace';
import type { Algorithm } from '../algorithms/catalogue';
import { findOptimum } from '../optimum/optimum';
import { inUnits, largestFirst } from '../optimum/units';
import type { Budget } from '../search/budget';
import { compareMultiple } from './digits';
import { type Schedule, scheduleJobs } from './whole';

/** `jobs` are in their order of arrival. If that is not the order `given`, `order` has the position of each there. */
export interface Arrivals {
  readonly given: readonly Decimal[];
  readonly jobs: readonly Decimal[];
  readonly order?: readonly number[];
}

/** What a scheduler did with the arrivals, and why at each step. */
export interface Placement extends Schedule {
  readonly reasons: (trace: Trace) => readonly string[];
}

/** `job` is the job's position in the list as it was given, from 1. */
export interface ExplainedStep extends Step {
  readonly job: number;
  readonly reason: string;
}

/** The assignment follows the list as it was given. The pattern, theorems and steps follow the order of arrival. */
export interface Run extends Schedule {
  readonly algorithm: string;
  /** Whether the jobs arrived in another order than they were given. */
  readonly sorted: boolean;
  readonly pattern: Pattern;
  readonly theorems: readonly string[];
  readonly makespan: Decimal;
  readonly paperBound: Fraction;
  /** The two are equal if the optimum is known. */
  readonly optimum: { readonly lower: Decimal; readonly upper: Decimal };
  readonly steps?: readonly ExplainedStep[];
}

export interface RunOptions {
  readonly sort?: boolean;
  readonly trace?: boolean;
  /** Starts the clock for the optimum, once the jobs are placed. */
  readonly budget: () => Budget;
}

export const arrivalsOf = (jobs: readonly Decimal[], sort = false): Arrivals => {
  if (!sort || patternOf(jobs) !== 'any') return { given: jobs, jobs };
  const order = largestFirst(inUnits(jobs).sizes);
  return { given: jobs, jobs: order.map((k) => jobs[k]), order };
};

/** The narrowest that fits. One job alone counts as I1. */
const patternOf = (jobs: readonly Decimal[]): Pattern => {
  const moves = new Set<number>();
  for (let k = 1; k < jobs.length && !moves.has(1); k++) moves.add(compareMultiple(1, jobs[k], jobs[k - 1]));
  return moves.has(1) ? 'any' : !moves.has(-1) ? 'equal' : moves.has(0) ? 'non-increasing' : 'decreasing';
};

const stepsOf = (
  { jobs, order }: Arrivals,
  { assignment, loads, reasons }: Placement,
): readonly ExplainedStep[] => {
  const trace = traceOf({ machines: loads.length, jobs }, assignment);
  return reasons(trace).map((reason, turn) => ({
    ...trace.steps[turn],
    job: 1 + (order?.[turn] ?? turn),
    reason,
  }));
};

export const measure = (
  algorithm: string,
  arrivals: Arrivals,
  placement: Placement,
  { trace, budget }: RunOptions,
): Run => {
  const { given, jobs, order } = arrivals;
  const { loads } = placement;
  // The order given is the order in memory, which is several times quicker to read.
  const instance = { machines: loads.length, jobs: given };
  const assignment = placement.assignment.slice();
  order?.forEach((k, turn) => (assignment[k] = placement.assignment[turn]));
  const makespan = largest(loads);
  const best = findOptimum(instance, budget());
  return {
    algorithm,
    sorted: order !== undefined,
    pattern: patternOf(jobs),
    theorems: theoremsCovering(algorithm, jobs),
    assignment,
    loads,
    makespan,
    paperBound: paperBound(instance),
    optimum: { lower: best.lowerBound, upper: makespan.lt(best.makespan) ? makespan : best.makespan },
    steps: trace ? stepsOf(arrivals, placement) : undefined,
  };
};

export const runAlgorithm = (
  algorithm: Algorithm,
  jobs: readonly Decimal[],
  options: RunOptions,
): Result<Run> => {
  const { id, spec } = algorithm;
  if (options.trace && jobs.length * spec.machines > LIMITS.traceLoads)
    return E.left(
      limitReached(
        `a trace has every load after every job, and here that is more than the limit of ${LIMITS.traceLoads} loads`,
      ),
    );
  // Sorting is the first step of LPT.
  const arrivals = arrivalsOf(jobs, options.sort || id === 'lpt');
  const reasons = (trace: Trace): readonly string[] => spec.decide(trace).map(({ reason }) => reason);
  return E.map((schedule: Schedule) => measure(id, arrivals, { ...schedule, reasons }, options))(
    scheduleJobs(algorithm, arrivals.jobs),
  );
};
