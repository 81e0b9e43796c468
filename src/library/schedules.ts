import * as t from 'io-ts';
import { type Decimal, largest, showDecimal } from '../../spec/model/decimal';
import { attempt, orThrow, type Result } from '../../spec/model/failure';
import type { Amounts } from '../../spec/model/knowledge';
import { findOptimum } from '../search/optimum/optimum';
import { stepJson, type StepReport } from '../report/run';
import { placeJobs } from '../search/place';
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
  sizeOf,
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
  /** What the algorithm is told as Opt, which is otherwise searched for, and as Least, otherwise the smallest size. */
  readonly optimum?: Size;
  readonly least?: Size;
  /** Seconds in which to find Opt, or to find that the given one is wrong. */
  readonly timeLimit?: number;
}

const KNOWN = {
  machines: Machines,
  sort: t.boolean,
  optimum: t.unknown,
  least: t.unknown,
  timeLimit: Seconds,
};

export const amountsGiven = (given: Partial<Record<keyof Amounts, unknown>>): Amounts =>
  Object.fromEntries(
    Object.entries(given).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, sizeOf(name, value)]],
    ),
  );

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
  const { machines, sort, timeLimit = DEFAULT_SECONDS, ...amounts } = optionsOf(KNOWN, options);
  const how = { sort, trace, told: amountsGiven(amounts) };
  return placeJobs(algorithmOf(algorithm, machines), jobsOf(jobs), how, startBudget(timeLimit));
};

/** Runs an algorithm on a whole instance, which supplies its own Sum, Max, Opt and Least. */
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
