/** Jobs placed by one scheduler, and reported in the order in which they were given. */
import * as E from 'fp-ts/Either';
import type { Decimal } from '../../../spec/model/decimal';
import { limitReached, type Result } from '../../../spec/model/failure';
import type { Pattern } from '../../../spec/model/instance';
import { LIMITS } from '../../../spec/model/limits';
import { type Step, type Trace, traceOf } from '../../../spec/model/trace';
import type { Algorithm } from '../catalogue';
import { inUnits, largestFirst } from '../../search/units';
import { compareMultiple } from '../digits';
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

/** The assignment follows the list as it was given, and the steps follow the order of arrival. */
export interface Placed extends Schedule {
  readonly arrivals: Arrivals;
  readonly steps?: readonly ExplainedStep[];
}

export interface PlaceOptions {
  readonly sort?: boolean;
  readonly trace?: boolean;
}

/** One job alone counts as I1. */
export const narrowestPattern = (jobs: readonly Decimal[]): Pattern => {
  const moves = new Set<number>();
  for (let k = 1; k < jobs.length && !moves.has(1); k++) moves.add(compareMultiple(1, jobs[k], jobs[k - 1]));
  return moves.has(1) ? 'any' : !moves.has(-1) ? 'equal' : moves.has(0) ? 'non-increasing' : 'decreasing';
};

export const arrivalsOf = (jobs: readonly Decimal[], sort = false): Arrivals => {
  if (!sort || narrowestPattern(jobs) !== 'any') return { given: jobs, jobs };
  const order = largestFirst(inUnits(jobs).sizes);
  return { given: jobs, jobs: order.map((k) => jobs[k]), order };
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

export const asGiven = (arrivals: Arrivals, placement: Placement, { trace }: PlaceOptions): Placed => {
  const assignment = placement.assignment.slice();
  arrivals.order?.forEach((k, turn) => (assignment[k] = placement.assignment[turn]));
  return {
    arrivals,
    assignment,
    loads: placement.loads,
    steps: trace ? stepsOf(arrivals, placement) : undefined,
  };
};

export const placeJobs = (
  algorithm: Algorithm,
  jobs: readonly Decimal[],
  options: PlaceOptions,
): Result<Placed> => {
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
  return E.map((schedule: Schedule) => asGiven(arrivals, { ...schedule, reasons }, options))(
    scheduleJobs(algorithm, arrivals.jobs),
  );
};
