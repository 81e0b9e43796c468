import type { Decimal } from '../../spec/model/decimal';
import { type Fold, place, reaches, type Share, share, within } from './fold';

/** A reconstruction of Tan and He's SD. */
export const sd: Fold<{ readonly gap: Share; readonly low: Share; readonly high: Share }> = {
  remember: ({ sum }) => ({ gap: share(7, 18, sum), low: share(4, 9, sum), high: share(5, 9, sum) }),
  step: (state, p) => {
    const [l1, l2] = state.loads;
    const { gap, low, high } = state.memory;
    const lands = (load: Decimal): boolean => reaches(load, low) && within(load, high);
    const first = l1.plus(p);
    if (state.placed === 0 || lands(first)) return place(state, p, 1);
    if (state.placed === 1) return place(state, p, reaches(first, gap) ? 2 : 1);
    return place(state, p, lands(l2.plus(p)) || l2.lte(l1) ? 2 : 1);
  },
};
