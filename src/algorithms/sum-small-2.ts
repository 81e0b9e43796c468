import { byLoads, type Fold } from './fold';

export const sumSmall2: Fold = byLoads(([l1], p, { sum }) => (l1.plus(p).times(5).lte(sum.times(3)) ? 1 : 2));
