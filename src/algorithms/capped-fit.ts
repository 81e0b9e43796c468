import { type Decimal, decimal, largest, ZERO } from '../../spec/model/decimal';
import { type Fold, lightest, place, type Share, share, within } from './fold';

interface Memory {
  readonly sum: Decimal;
  readonly opening: readonly Decimal[];
  readonly cap: Share;
}

const THREE = decimal(3);

/** cap = 15/13 · max(Sum/3, p1, p3 + p4), which is settled once four jobs have arrived. */
const learn = (sum: Decimal, opening: readonly Decimal[]): Memory => {
  const [p1 = ZERO, , p3 = ZERO, p4 = ZERO] = opening;
  return { sum, opening, cap: share(15, 13 * 3, largest([sum, p1.times(THREE), p3.plus(p4).times(THREE)])) };
};

export const cappedFit: Fold<Memory> = {
  remember: ({ sum }) => learn(sum, []),
  step: (state, p) => {
    const memory = state.placed < 4 ? learn(state.memory.sum, [...state.memory.opening, p]) : state.memory;
    const firstFit = 1 + state.loads.findIndex((load) => within(load.plus(p), memory.cap));
    return place(state, p, firstFit || lightest(state.loads), memory);
  },
};
