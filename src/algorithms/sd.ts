import type { Decimal } from '../../spec/model/decimal';
import { type Fold, place } from './fold';

/** A reconstruction of Tan and He's SD. */
export const sd: Fold = (state, p) => {
  const [{ sum }, [l1, l2]] = [state.told, state.loads];
  // From 4/9 to 5/9 of Sum.
  const isNearHalf = (load: Decimal): boolean => load.times(18n).minus(sum.times(9n)).abs().lte(sum);
  if (state.placed === 0 || isNearHalf(l1.plus(p))) return place(state, p, 1);
  if (state.placed === 1) return place(state, p, l1.plus(p).times(18n).gte(sum.times(7n)) ? 2 : 1);
  return place(state, p, l2.lte(l1) || isNearHalf(l2.plus(p)) ? 2 : 1);
};
