import { byLoads, type Fold } from './fold';

/** Algorithm 1. */
export const twoDs: Fold = byLoads(([l1], p, { sum }) => (l1.plus(p).times(2).lte(sum) ? 1 : 2));
