import { isBelow } from './digits';
import { fits, type Fold, place, type Share, share } from './fold';

/** Algorithm 3. The paper leaves l2 = l3 open; here that tie goes to M2. */
export const threeDs: Fold<Share> = {
  remember: ({ sum }) => share(1, 3, sum),
  step: (state, p) => {
    const [l1, l2, l3] = state.loads;
    if (fits(l1, p, state.memory)) return place(state, p, 1);
    return place(state, p, isBelow(l3, l2) ? 3 : 2);
  },
};
