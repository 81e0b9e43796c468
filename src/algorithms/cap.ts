/** What the capped algorithms share: a cap of a/b · max(Sum/m, p1, p_m + p_(m+1)), and first fit under it. */
import { type Decimal, decimal, largest, ZERO } from '../../spec/model/decimal';
import type { Machine } from '../../spec/model/schedule';
import { fits, type Fold, lightest, place, type Share, share, type State } from './fold';

export interface Capped {
  readonly sum: Decimal;
  /** The first m + 1 sizes. Once they have arrived, the cap is settled. */
  readonly opening: readonly Decimal[];
  readonly cap: Share;
}

type Choose = (state: State, p: Decimal, memory: Capped) => Machine;

export const firstFit: Choose = ({ loads }, p, { cap }) =>
  1 + loads.findIndex((load) => fits(load, p, cap)) || lightest(loads);

export const underCap = (m: number, a: number, b: number, choose: Choose): Fold<Capped> => {
  const learn = (sum: Decimal, opening: readonly Decimal[]): Capped => {
    const job = (number: number): Decimal => opening[number - 1] ?? ZERO;
    const bounds = [job(1), job(m).plus(job(m + 1))].map((bound) => bound.times(decimal(m)));
    return { sum, opening, cap: share(a, b * m, largest([sum, ...bounds])) };
  };
  return {
    remember: ({ sum }) => learn(sum, []),
    step: (state, p) => {
      const memory = state.placed <= m ? learn(state.memory.sum, [...state.memory.opening, p]) : state.memory;
      return place(state, p, choose(state, p, memory), memory);
    },
  };
};
