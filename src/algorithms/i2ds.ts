import { byLoads, type Fold } from './fold';

/** Algorithm 2. */
export const i2ds: Fold = byLoads(([l1], p, { sum }) => (l1.plus(p).times(12).lte(sum.times(7)) ? 1 : 2));
