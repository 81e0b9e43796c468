import * as t from 'io-ts';
import { type Decimal, largest, showDecimal } from '../../spec/model/decimal';
import { attempt, orThrow, type Result } from '../../spec/model/failure';
import { findOptimum } from '../search/optimum/optimum';
import { stepJson, type StepReport } from '../report/run';
import { placeJobs } from '../algorithms/run/place';
import { DEFAULT_SECONDS, startBudget } from '../search/budget';
import {
  type AlgorithmName,
  algorithmOf,
  decoded,
  jobsOf,
  Machines,
  optionsOf,
  Seconds,
  type Size,
} from './arguments';

/** `assignment[k]` is the machine, from 1, of the k-th job as it was given. */
export interface Schedule {
  readonly assignment: readonly number[];
  readonly loads: readonly string[];
  readonly makespan: string;
}

interface Options {
  readonly machines?: number;
  /** Take the jobs largest first. `lpt` always does. */
  readonly sort?: boolean;
}

export const scheduleOf = (assignment: readonly number[], loads: readonly Decimal[]): Schedule => ({
  assignment,
  loads: loads.map(showDecimal),
  makespan: showDecimal(largest(loads)),
});

const placed = (
  algorithm: unknown,
  jobs: unknown,
  options: unknown,
  trace: boolean,
): ReturnType<typeof placeJobs> => {
  const { machines, sort } = optionsOf({ machines: Machines, sort: t.boolean }, options);
  return placeJobs(algorithmOf(algorithm, machines), jobsOf(jobs), { sort, trace });
};

/** Runs an algorithm on a whole instance, which supplies its own Sum and Max. */
export const schedule = (
  algorithm: AlgorithmName,
  jobs: readonly Size[],
  options: Options = {},
): Result<Schedule> =>
  attempt(() => {
    const { assignment, loads } = orThrow(placed(algorithm, jobs, options, false));
    return scheduleOf(assignment, loads);
  });

/** Each step of `schedule`, with the loads after it and the reason for it. */
export const trace = (
  algorithm: AlgorithmName,
  jobs: readonly Size[],
  options: Options = {},
): Result<readonly StepReport[]> =>
  attempt(() => (orThrow(placed(algorithm, jobs, options, true)).steps ?? []).map(stepJson));

/** The best schedule. Past `timeLimit` seconds, it is the best found, and is not `proven`. */
export const optimum = (
  machines: number,
  jobs: readonly Size[],
  options: { readonly timeLimit?: number } = {},
): Result<Schedule & { readonly lowerBound: string; readonly proven: boolean }> =>
  attempt(() => {
    const instance = { machines: decoded('machines', Machines, machines), jobs: jobsOf(jobs) };
    const { timeLimit = DEFAULT_SECONDS } = optionsOf({ timeLimit: Seconds }, options);
    const { assignment, loads, lowerBound, proven } = findOptimum(instance, startBudget(timeLimit));
    return { ...scheduleOf(assignment, loads), lowerBound: showDecimal(lowerBound), proven };
  });
