import { type Decimal, decimal } from '../../spec/model/decimal';
import { emptyLoads, type Machine } from '../../spec/model/schedule';
import { compareMultiple, compareMultipleOfSum, isBelow } from './digits';

/** What is known before the first job. A fold reads only the facts that its spec lists under `knows`. */
export interface Setting {
  readonly machines: number;
  readonly sum: Decimal;
  readonly max: Decimal;
}

/** The history of the assignment is not kept here, so a step takes the same time however many came before. */
export interface State<Memory = unknown> {
  readonly loads: readonly Decimal[];
  /** How many jobs are placed, and the machine of the last (0 before the first). */
  readonly placed: number;
  readonly machine: Machine;
  /** Whatever else the algorithm carries along. */
  readonly memory: Memory;
}

export interface Fold<Memory = unknown> {
  remember(setting: Setting): Memory;
  step(state: State<Memory>, p: Decimal): State<Memory>;
}

export const initialState = <M>(fold: Fold<M>, setting: Setting): State<M> => ({
  loads: emptyLoads(setting.machines),
  placed: 0,
  machine: 0,
  memory: fold.remember(setting),
});

export const place = <M>(
  state: State<M>,
  p: Decimal,
  machine: Machine,
  memory: M = state.memory,
): State<M> => ({
  loads: state.loads.with(machine - 1, state.loads[machine - 1].plus(p)),
  placed: state.placed + 1,
  machine,
  memory,
});

/** The first of the machines with the least load. */
export const lightest = (loads: readonly Decimal[]): Machine =>
  1 + loads.reduce((best, load, j) => (isBelow(load, loads[best]) ? j : best), 0);

/** A share a/b of some amount, kept as b and a·amount so that nothing is divided. */
export interface Share {
  readonly scale: number;
  readonly scaled: Decimal;
}

export const share = (a: number, b: number, amount: Decimal): Share => ({
  scale: b,
  scaled: amount.times(decimal(a)),
});

export const within = (load: Decimal, { scale, scaled }: Share): boolean =>
  compareMultiple(scale, load, scaled) <= 0;
export const reaches = (load: Decimal, { scale, scaled }: Share): boolean =>
  compareMultiple(scale, load, scaled) >= 0;

/** load + p ≤ the share. */
export const fits = (load: Decimal, p: Decimal, { scale, scaled }: Share): boolean =>
  compareMultipleOfSum(scale, load, p, scaled) <= 0;
/** load + p ≥ the share. */
export const fills = (load: Decimal, p: Decimal, { scale, scaled }: Share): boolean =>
  compareMultipleOfSum(scale, load, p, scaled) >= 0;
