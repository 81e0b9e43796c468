import { byLoads, type Fold } from './fold';

/** Algorithm 4 as printed: its second test reads l1 + p, and then puts the job on M2. */
export const i3dsAsPrinted: Fold = byLoads(([l1], p, { sum }) => {
  if (l1.plus(p).times(3).lte(sum)) return 1;
  return l1.plus(p).times(27).lte(sum.times(10)) ? 2 : 3;
});
