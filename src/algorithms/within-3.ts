import { larger } from '../../spec/model/decimal';
import { byLoadsAndSizes, type Fold, fullestWhere, lightest } from './fold';

export const within3: Fold = byLoadsAndSizes((loads, p, _told, { index, ranked: [q1, , q3, q4] }) => {
  if (index !== 4) return lightest(loads);
  const cap = larger(q1, q3.plus(q4)).times('1.5');
  return fullestWhere(loads, (load) => load.plus(p).lte(cap)) ?? lightest(loads);
});
