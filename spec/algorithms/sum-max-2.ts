import { type Family, familyOfRule } from './algorithm';
import { atMost } from './invariant';

export const sumMax2: Family = familyOfRule({
  id: 'sum-max-2',
  summary: 'M1, with room kept for Max, within 3/5 of Sum, else M2',
  source: 'this project, with the ratio of Tan and He 2002',
  origin: 'ours',
  ratio: atMost(6, 5),
  rule: [
    'machines 2',
    'knows sum, max',
    'if not seen and p = Max then M1',
    'else if not seen and l1 + Max + p <= 3/5 * Sum then M1',
    'else if seen and l1 + p <= 3/5 * Sum then M1',
    'else M2',
  ],
});
