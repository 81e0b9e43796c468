import { byLoads, type Fold } from './fold';

/** Algorithm 4, with l2 + p in its second test, as its proof and its stated aim have it. */
export const i3ds: Fold = byLoads(([l1, l2], p, { sum }) => {
  if (l1.plus(p).times(3).lte(sum)) return 1;
  return l2.plus(p).times(27).lte(sum.times(10)) ? 2 : 3;
});
