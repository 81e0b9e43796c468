/** Runs a fold over a whole instance, which supplies its own Sum and Max. */
import * as E from 'fp-ts/Either';
import { type Decimal, largest, ZERO } from '../../../spec/model/decimal';
import type { Result } from '../../../spec/model/failure';
import type { Assignment, Machine } from '../../../spec/model/schedule';
import type { Step, Trace } from '../../../spec/model/trace';
import type { Algorithm } from '../catalogue';
import { initialState, type State } from '../fold';
import { isBelow, totalOfMany } from '../digits';
import { sizeRose } from './promise';

export interface Schedule {
  readonly assignment: Assignment;
  readonly loads: readonly Decimal[];
}

const foldOver = (
  { knows, spec, fold }: Algorithm,
  jobs: readonly Decimal[],
  observe: (state: State, size: Decimal) => void,
): Result<State> => {
  const rise = knows.includes('decreasing')
    ? jobs.findIndex((size, k) => k > 0 && isBelow(jobs[k - 1], size))
    : -1;
  if (rise > 0) return E.left(sizeRose(rise + 1, jobs[rise], jobs[rise - 1]));
  const sum = knows.includes('sum') ? totalOfMany(jobs) : ZERO;
  const max = knows.includes('max') ? largest(jobs) : ZERO;
  const step = (state: State, size: Decimal): State => {
    const next = fold.step(state, size);
    observe(next, size);
    return next;
  };
  return E.right(jobs.reduce(step, initialState(fold, { machines: spec.machines, sum, max })));
};

export const scheduleJobs = (algorithm: Algorithm, jobs: readonly Decimal[]): Result<Schedule> => {
  const assignment: Machine[] = jobs.map(() => 0);
  const end = foldOver(algorithm, jobs, ({ placed, machine }) => (assignment[placed - 1] = machine));
  return E.map(({ loads }: State) => ({ assignment, loads }))(end);
};

export const traceJobs = (algorithm: Algorithm, jobs: readonly Decimal[]): Result<Trace> => {
  const steps: Step[] = [];
  const end = foldOver(algorithm, jobs, ({ machine, loads }, size) => steps.push({ size, machine, loads }));
  const assignment = steps.map((step) => step.machine);
  return E.map(() => ({ machines: algorithm.spec.machines, jobs, steps, assignment }))(end);
};
