/** One algorithm on one list of jobs, measured against both denominators. */
import * as E from 'fp-ts/Either';
import { theoremsCovering } from '../../spec/claims/coverage';
import { type Decimal, largest } from '../../spec/model/decimal';
import { paperBound } from '../../spec/model/denominator';
import { limitReached, type Result } from '../../spec/model/failure';
import type { Fraction } from '../../spec/model/fraction';
import { hasPattern, type Pattern } from '../../spec/model/instance';
import { LIMITS } from '../../spec/model/limits';
import { type Step, traceOf } from '../../spec/model/trace';
import type { Algorithm } from '../algorithms/catalogue';
import { findOptimum } from '../optimum/optimum';
import { inUnits, largestFirst } from '../optimum/units';
import type { Budget } from '../search/budget';
import { type Schedule, scheduleJobs } from './whole';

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
  /** Starts the clock for the optimum, once the algorithm has run. */
  readonly budget: () => Budget;
}

/** The narrowest first. One job alone counts as I1. */
const patternOf = (jobs: readonly Decimal[]): Pattern =>
  (['equal', 'decreasing', 'non-increasing'] as const).find((pattern) => hasPattern(pattern, jobs)) ?? 'any';

export const runAlgorithm = (
  algorithm: Algorithm,
  jobs: readonly Decimal[],
  { sort, trace, budget }: RunOptions,
): Result<Run> => {
  const { id, spec } = algorithm;
  const { machines } = spec;
  if (trace && jobs.length * machines > LIMITS.traceLoads)
    return E.left(
      limitReached(
        `a trace has every load after every job, and here that is more than the limit of ${LIMITS.traceLoads} loads`,
      ),
    );
  // Sorting is the first step of LPT.
  const sorted = (sort === true || id === 'lpt') && !hasPattern('non-increasing', jobs);
  const order = sorted ? largestFirst(inUnits(jobs).sizes) : undefined;
  const arrivals = order?.map((k) => jobs[k]) ?? jobs;

  return E.map(({ assignment: choices, loads }: Schedule): Run => {
    const assignment = choices.slice();
    order?.forEach((k, turn) => (assignment[k] = choices[turn]));
    const explained = (): readonly ExplainedStep[] => {
      const whole = traceOf({ machines, jobs: arrivals }, choices);
      return spec
        .decide(whole)
        .map(({ reason }, turn) => ({ ...whole.steps[turn], job: 1 + (order?.[turn] ?? turn), reason }));
    };
    const makespan = largest(loads);
    const best = findOptimum({ machines, jobs: arrivals }, budget());
    return {
      algorithm: id,
      sorted,
      pattern: patternOf(arrivals),
      theorems: theoremsCovering(id, arrivals),
      assignment,
      loads,
      makespan,
      paperBound: paperBound({ machines, jobs }),
      optimum: { lower: best.lowerBound, upper: makespan.lt(best.makespan) ? makespan : best.makespan },
      steps: trace ? explained() : undefined,
    };
  })(scheduleJobs(algorithm, arrivals));
};
