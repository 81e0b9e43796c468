import type { Machine } from '../../spec/model/schedule';
import { fits, type Fold, place, type Share, share } from './fold';

/** A reconstruction of Kellerer, Kotov, Speranza and Tuza. Once `rest` is set, it takes every job. */
export const kkst: Fold<{ readonly low: Share; readonly high: Share; readonly rest?: Machine }> = {
  remember: ({ sum }) => ({ low: share(1, 3, sum), high: share(2, 3, sum) }),
  step: (state, p) => {
    const [l1] = state.loads;
    const { low, high, rest } = state.memory;
    if (rest !== undefined) return place(state, p, rest);
    if (fits(l1, p, low)) return place(state, p, 1);
    const machine = fits(l1, p, high) ? 1 : 2;
    return place(state, p, machine, { low, high, rest: 3 - machine });
  },
};
