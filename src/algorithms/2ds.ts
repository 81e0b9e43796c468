import { fits, type Fold, place, type Share, share } from './fold';

/** Algorithm 1. */
export const twoDs: Fold<Share> = {
  remember: ({ sum }) => share(1, 2, sum),
  step: (state, p) => {
    const [l1] = state.loads;
    return place(state, p, fits(l1, p, state.memory) ? 1 : 2);
  },
};
