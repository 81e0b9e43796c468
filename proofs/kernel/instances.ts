/** The variables, and what is true of them in every instance that a statement covers. */
import {
  all,
  any,
  atMost,
  below,
  choice,
  equal,
  type Form,
  type Formula,
  plus,
  times,
  TRUE,
  variable,
} from './formula';
import { packing, pigeonhole } from './packing';
import type { RuleStatement } from './statement';

export const SUM = variable(0);
/** The denominator of a ratio. */
export const BOUND = variable(1);
/** The size of the job that first breaks the goal, where its number is not known. */
export const CULPRIT = variable(2);
/** What a machine gains between now and that job's arrival. */
export const gain = (machine: number): Form => variable(2 + machine);

export interface Instances {
  readonly job: (number: number) => Form;
  /** How many jobs are known to exist, if job `number` does. */
  readonly known: (number: number) => number;
  /** Holds in every instance, even one with no jobs. */
  readonly always: Formula;
  /** Holds if job `number` exists. */
  readonly exists: (number: number) => Formula;
  /** Holds of the instance as a whole, if it has `count` jobs or more. */
  readonly whole: (count: number) => Formula;
}

export const instancesOf = ({ rule: { machines }, scope, goal }: RuleStatement): Instances => {
  const against = goal.kind === 'ratio' ? goal.against : undefined;
  const job = (number: number): Form => variable(2 + machines + number);
  const first = (count: number): readonly Form[] => Array.from({ length: count }, (_, k) => job(k + 1));
  const follows = { 'non-increasing': atMost, decreasing: below, equal }[scope.pattern];

  const exists = (n: number): Formula =>
    all(
      n > 1 ? follows(job(n), job(n - 1)) : TRUE,
      atMost(plus(...first(n)), SUM),
      scope.leastShare ? atMost(times(scope.leastShare.n, SUM), times(scope.leastShare.d, job(n))) : TRUE,
      against === 'optimum' || (against === 'paper' && n === 1)
        ? pigeonhole(first(n), machines, BOUND)
        : TRUE,
    );

  const ending = (n: number): Formula => {
    const noMore = atMost(SUM, plus(...first(n)));
    const packed = against === 'optimum' ? packing(first(n), machines, BOUND) : TRUE;
    if (scope.jobs !== undefined) return all(noMore, packed);
    // Where later jobs may be as small as one likes, nothing is gained by naming them.
    if (scope.pattern !== 'equal' && !scope.leastShare) return all(any(below([], job(n)), noMore), packed);
    return choice(() => [all(noMore, packed), all(exists(n + 1), whole(n + 1))]);
  };
  const endings: Formula[] = [];
  const whole = (n: number): Formula => (endings[n] ??= ending(n));

  return {
    job,
    known: (number) => Math.max(number, scope.jobs ?? scope.leastJobs ?? 0),
    always: against ? all(below([], SUM), atMost(SUM, times(machines, BOUND))) : TRUE,
    exists,
    whole,
  };
};
