import { type Decimal, largest, smallest, ZERO } from './decimal';
import type { Instance } from './instance';

/** Machines count from 1, so the load of machine `j` is `loads[j - 1]`. */
export type Machine = number;

/** `assignment[k]` is the machine of `jobs[k]`. */
export type Assignment = readonly Machine[];

/** Where each job went, and the loads at the end. */
export interface Placement {
  readonly assignment: Assignment;
  readonly loads: readonly Decimal[];
}

export const allMachines = (machines: number): readonly Machine[] =>
  Array.from({ length: machines }, (_, j) => j + 1);

export const emptyLoads = (machines: number): readonly Decimal[] => allMachines(machines).map(() => ZERO);

export const isMachine = (machines: number, machine: number): boolean =>
  Number.isInteger(machine) && machine >= 1 && machine <= machines;

export const loadsOf = ({ machines, jobs }: Instance, assignment: Assignment): readonly Decimal[] => {
  const loads = [...emptyLoads(machines)];
  jobs.forEach((size, k) => (loads[assignment[k] - 1] = loads[assignment[k] - 1].plus(size)));
  return loads;
};

export const makespanOf = (instance: Instance, assignment: Assignment): Decimal =>
  largest(loadsOf(instance, assignment));

/** Those of the candidates that have the least load, in the order given. */
export const lightestOf = (candidates: readonly Machine[], loads: readonly Decimal[]): readonly Machine[] => {
  const least = smallest(candidates.map((j) => loads[j - 1]));
  return candidates.filter((j) => loads[j - 1].eq(least));
};
