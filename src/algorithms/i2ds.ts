import { byLoads, type Fold } from './fold';

/** Algorithm 2. */
export const i2ds: Fold = byLoads(([l1], p, { sum }) => (l1.plus(p).times(12n).lte(sum.times(7n)) ? 1 : 2));
