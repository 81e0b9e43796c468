import { fits, type Fold, lightest, place, type Share, share } from './fold';

/** A reconstruction of Cheng, Kellerer and Kotov for m ≥ 3. The cap is known when job m + 1 arrives. */
export const ckk: Fold<Share | undefined> = {
  remember: () => undefined,
  step: (state, p) => {
    const { loads, placed } = state;
    if (placed < loads.length) return place(state, p, placed + 1);
    const cap = state.memory ?? share(5, 4, loads[loads.length - 1].plus(p));
    const bestFit = loads.reduce(
      (best, load, j) => ((best === 0 || load.gt(loads[best - 1])) && fits(load, p, cap) ? j + 1 : best),
      0,
    );
    return place(state, p, bestFit || lightest(loads), cap);
  },
};
