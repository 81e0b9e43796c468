import type { Decimal } from '../../spec/model/decimal';
import { isBelow } from './digits';
import { fills, fits, type Fold, place, type Share, share } from './fold';

/** A reconstruction of Tan and He's SD. */
export const sd: Fold<{ readonly gap: Share; readonly low: Share; readonly high: Share }> = {
  remember: ({ sum }) => ({ gap: share(7, 18, sum), low: share(4, 9, sum), high: share(5, 9, sum) }),
  step: (state, p) => {
    const [l1, l2] = state.loads;
    const { gap, low, high } = state.memory;
    const lands = (load: Decimal): boolean => fills(load, p, low) && fits(load, p, high);
    if (state.placed === 0 || lands(l1)) return place(state, p, 1);
    if (state.placed === 1) return place(state, p, fills(l1, p, gap) ? 2 : 1);
    return place(state, p, lands(l2) || !isBelow(l1, l2) ? 2 : 1);
  },
};
