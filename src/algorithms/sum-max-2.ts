import { byLoadsAndSizes, type Fold } from './fold';

export const sumMax2: Fold = byLoadsAndSizes(([l1], p, { sum, max }, { seen }) => {
  if (!seen && p.eq(max)) return 1;
  return (seen ? l1 : l1.plus(max)).plus(p).times(5).lte(sum.times(3)) ? 1 : 2;
});
