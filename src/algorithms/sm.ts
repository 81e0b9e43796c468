import type { Decimal } from '../../spec/model/decimal';
import type { Machine } from '../../spec/model/schedule';
import { fits, type Fold, place, reaches, type Share, share } from './fold';

interface Memory {
  readonly low: Share;
  readonly high: Share;
  /** Max, until the first job of that size arrives. */
  readonly awaited?: Decimal;
  /** Once set, the machine of every other job. */
  readonly rest?: Machine;
}

/** A reconstruction of Tan and He's algorithm for Sum and Max. */
export const sm: Fold<Memory> = {
  remember: ({ sum, max }) => ({ low: share(2, 5, sum), high: share(3, 5, sum), awaited: max }),
  step: (state, p) => {
    const [l1, l2] = state.loads;
    const { low, high, awaited } = state.memory;
    const counted = awaited ? l1.plus(awaited) : l1;
    const rest = state.memory.rest ?? (reaches(counted, low) ? 2 : reaches(l2, low) ? 1 : undefined);
    if (awaited?.eq(p)) return place(state, p, 1, { low, high, rest });
    return place(state, p, rest ?? (fits(counted, p, high) ? 1 : 2), { low, high, awaited, rest });
  },
};
