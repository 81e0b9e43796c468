import { fits, type Fold, place, type Share, share } from './fold';

/** Algorithm 2. */
export const i2ds: Fold<Share> = {
  remember: ({ sum }) => share(7, 12, sum),
  step: (state, p) => {
    const [l1] = state.loads;
    return place(state, p, fits(l1, p, state.memory) ? 1 : 2);
  },
};
