import { byLoads, type Fold } from './fold';

export const sum2: Fold = byLoads(([l1], p, { sum }) => (l1.plus(p).times(3).lte(sum.times(2)) ? 1 : 2));
