import type { Decimal } from '../../spec/model/decimal';
import { type Fold, fullestWhere, lightest, place } from './fold';

/** A reconstruction of Cheng, Kellerer and Kotov for m ≥ 3. Its memory is the cap, from job m + 1 on. */
export const ckk: Fold<Decimal> = (state, p) => {
  const { loads, placed } = state;
  if (placed < loads.length) return place(state, p, placed + 1);
  const cap = state.memory ?? loads[loads.length - 1].plus(p).times('1.25');
  return place(state, p, fullestWhere(loads, (load) => load.plus(p).lte(cap)) ?? lightest(loads), cap);
};
