import { fits, type Fold, place, type Share, share } from './fold';

/** Algorithm 4 as printed: its second test reads l1 + p, and then puts the job on M2. */
export const i3dsAsPrinted: Fold<{ readonly first: Share; readonly second: Share }> = {
  remember: ({ sum }) => ({ first: share(1, 3, sum), second: share(10, 27, sum) }),
  step: (state, p) => {
    const [l1] = state.loads;
    if (fits(l1, p, state.memory.first)) return place(state, p, 1);
    if (fits(l1, p, state.memory.second)) return place(state, p, 2);
    return place(state, p, 3);
  },
};
