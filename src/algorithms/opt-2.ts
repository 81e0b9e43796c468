import { byLoads, type Fold } from './fold';

export const opt2: Fold = byLoads(([l1], p, { optimum }) =>
  l1.plus(p).times(3).lte(optimum.times(4)) ? 1 : 2,
);
