/** A fold is an algorithm as a pure function from a state and a job to the next state. */
import { type Decimal, ZERO } from '../../spec/model/decimal';
import type { Amounts } from '../../spec/model/knowledge';
import { emptyLoads, type Machine } from '../../spec/model/schedule';
import { NO_JOBS, recollect, type Recollection } from '../../spec/rule/meaning';

/** Sum, Max, Opt and Least. A fold reads only those that its spec knows; one that was not told is 0. */
export type Told = Required<Amounts>;

/** The history of the assignment is not kept here, so a step takes the same time however many came before. */
export interface State<Memory = unknown> {
  readonly told: Told;
  readonly loads: readonly Decimal[];
  /** How many jobs are placed, and the machine of the last (0 before the first). */
  readonly placed: number;
  readonly machine: Machine;
  /** Whatever else the algorithm carries along. There is nothing before the first job. */
  readonly memory?: Memory;
}

/** Written as a method, so that a fold with any memory counts as a `Fold`. */
export type Fold<Memory = unknown> = { step(state: State<Memory>, p: Decimal): State<Memory> }['step'];

export const initialState = (machines: number, told: Amounts): State<never> => {
  const { sum = ZERO, max = ZERO, optimum = ZERO, least = ZERO } = told;
  return { told: { sum, max, optimum, least }, loads: emptyLoads(machines), placed: 0, machine: 0 };
};

export const place = <M>(state: State<M>, p: Decimal, machine: Machine, memory = state.memory): State<M> => ({
  told: state.told,
  loads: state.loads.with(machine - 1, state.loads[machine - 1].plus(p)),
  placed: state.placed + 1,
  machine,
  memory,
});

/** The fold of an algorithm that looks only at the loads, the job and what it was told. */
export const byLoads =
  (choose: (loads: readonly Decimal[], p: Decimal, told: Told) => Machine): Fold =>
  (state, p) =>
    place(state, p, choose(state.loads, p, state.told));

/** The same for one that also looks at the first sizes, the largest sizes, or whether Max has come. */
export const byLoadsAndSizes =
  (
    choose: (loads: readonly Decimal[], p: Decimal, told: Told, past: Recollection) => Machine,
  ): Fold<Recollection> =>
  (state, p) => {
    const past = recollect(state.memory ?? NO_JOBS, p, state.told);
    return place(state, p, choose(state.loads, p, state.told, past), past);
  };

/** A fold for Sum, told m · Opt in its place, as if tiny jobs came last and filled a best schedule up. */
export const withOptimumForSum =
  (fold: Fold): Fold =>
  (state, p) => {
    const { told, loads, placed } = state;
    return fold(
      placed > 0 ? state : { ...state, told: { ...told, sum: told.optimum.times(loads.length) } },
      p,
    );
  };

type Test = (load: Decimal, machine: Machine) => boolean;

/** The first of the machines with the least load. */
export const lightest = (loads: readonly Decimal[]): Machine =>
  1 + loads.reduce((best, load, j) => (j > 0 && load.lt(loads[best]) ? j : best), 0);

/** The first machine that passes the test, if any does. */
export const firstWhere = (loads: readonly Decimal[], test: Test): Machine | undefined =>
  1 + loads.findIndex((load, j) => test(load, j + 1)) || undefined;

/** The first of the fullest machines that pass the test, if any does. */
export const fullestWhere = (loads: readonly Decimal[], test: Test): Machine | undefined =>
  loads.reduce<Machine | undefined>(
    (best, load, j) => ((!best || load.gt(loads[best - 1])) && test(load, j + 1) ? j + 1 : best),
    undefined,
  );
