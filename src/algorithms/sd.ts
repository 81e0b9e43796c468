import type { Decimal } from '../../spec/model/decimal';
import { type Fold, place } from './fold';

/** A reconstruction of Tan and He's SD. */
export const sd: Fold = (state, p) => {
  const [{ sum }, [l1, l2]] = [state.told, state.loads];
  const isNearHalf = (load: Decimal): boolean =>
    load.times(9).gte(sum.times(4)) && load.times(9).lte(sum.times(5));
  if (state.placed === 0 || isNearHalf(l1.plus(p))) return place(state, p, 1);
  if (state.placed === 1) return place(state, p, l1.plus(p).times(18).gte(sum.times(7)) ? 2 : 1);
  return place(state, p, l2.lte(l1) || isNearHalf(l2.plus(p)) ? 2 : 1);
};
