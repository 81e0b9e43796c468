import { ZERO } from '../../spec/model/decimal';
import { byLoads, type Fold } from './fold';

/** A reconstruction of He and Zhang. M2 is kept empty for as long as that is safe. */
export const max2: Fold = byLoads(([l1, l2], p, { max }) => {
  if (l2.eq(ZERO) && p.lt(max) && l1.plus(p).lte(max.times(2))) return 1;
  return l1.lt(l2) ? 1 : 2;
});
