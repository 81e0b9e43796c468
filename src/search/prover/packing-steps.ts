/** The split that the search is offered when the jobs at its point do not fit on the machines. */
import type { Form } from '../../../proofs/kernel/formula';
import { type Group, sharing } from '../../../proofs/kernel/packing';
import type { PackedJobs } from '../../../proofs/kernel/steps';
import { GroupFinder, MOST_GROUPED_JOBS } from './groups';
import type { Split } from './linear/decide';
import { Disjunction } from './linear/parts';
import type { Solver } from './linear/solver';

export interface PackedList {
  readonly of: PackedJobs;
  readonly jobs: readonly Form[];
  readonly sorted: boolean;
  readonly capacity: Form;
}

export type PackingSteps = (solver: Solver, list: PackedList) => Split<never> | undefined;

export const packingSteps = (machines: number): PackingSteps => {
  const finder = new GroupFinder(machines);
  const made = new WeakMap<PackedList, Map<readonly Group[], Split<never>>>();
  return (solver, list) => {
    const { of, jobs, sorted, capacity } = list;
    const sizes = jobs.slice(0, MOST_GROUPED_JOBS).map((size) => solver.valueOf(size));
    const groups = finder.find(sizes, solver.valueOf(capacity), sorted);
    if (groups === undefined) return undefined;
    const splits = made.get(list) ?? new Map<readonly Group[], Split<never>>();
    const split = splits.get(groups) ?? {
      disjunction: new Disjunction({ cases: () => sharing(jobs, groups, capacity), reason: undefined }),
      step: { of, groups },
    };
    made.set(list, splits.set(groups, split));
    return solver.distance(split.disjunction) > 0 ? split : undefined;
  };
};
