import { type Decimal, ZERO } from './decimal';
import type { Instance } from './instance';
import type { Amounts } from './knowledge';
import { type Assignment, emptyLoads, type Machine } from './schedule';

/** One job placed, and the loads after it. */
export interface Step {
  readonly size: Decimal;
  readonly machine: Machine;
  readonly loads: readonly Decimal[];
}

/** What some scheduler says that it did: each step, and where the jobs were at the end. */
export interface Trace extends Instance {
  readonly steps: readonly Step[];
  readonly assignment: Assignment;
  /** What the scheduler was told. Sum, Max and Least may be left out, and are then those of the jobs. */
  readonly told?: Amounts;
}

/** The loads before step `k`, counted from 0. With `k = steps.length`, the loads at the end. */
export const loadsBefore = (trace: Trace, k: number): readonly Decimal[] =>
  k === 0 ? emptyLoads(trace.machines) : trace.steps[k - 1].loads;

export const finalLoads = (trace: Trace): readonly Decimal[] => loadsBefore(trace, trace.steps.length);

/** The trace of a scheduler of which only the choices are known. */
export const traceOf = ({ machines, jobs }: Instance, assignment: Assignment, told?: Amounts): Trace => {
  let loads = emptyLoads(machines);
  const steps = assignment.map((machine, k) => {
    const size = jobs[k] ?? ZERO;
    loads = loads.map((load, j) => (j + 1 === machine ? load.plus(size) : load));
    return { size, machine, loads };
  });
  return { machines, jobs, steps, assignment, told };
};
