import { fits, type Fold, place, type Share, share } from './fold';

/** Algorithm 4, with l2 + p in its second test, as its proof and its stated aim have it. */
export const i3ds: Fold<{ readonly first: Share; readonly second: Share }> = {
  remember: ({ sum }) => ({ first: share(1, 3, sum), second: share(10, 27, sum) }),
  step: (state, p) => {
    const [l1, l2] = state.loads;
    if (fits(l1, p, state.memory.first)) return place(state, p, 1);
    if (fits(l2, p, state.memory.second)) return place(state, p, 2);
    return place(state, p, 3);
  },
};
