import { byLoads, type Fold } from './fold';

/** Algorithm 3. The paper leaves l2 = l3 open; here that tie goes to M2. */
export const threeDs: Fold = byLoads(([l1, l2, l3], p, { sum }) => {
  if (l1.plus(p).times(3).lte(sum)) return 1;
  return l2.lte(l3) ? 2 : 3;
});
