import { type Family, familyOfRule } from './algorithm';
import { atMost } from './invariant';

export const max2: Family = familyOfRule({
  id: 'max-2',
  summary: 'M1 until Max comes or M1 would pass 2 Max, then the lightest',
  source: 'a reconstruction of He and Zhang',
  origin: 'reconstruction',
  ratio: atMost(4, 3),
  rule: [
    'machines 2',
    'knows max',
    'if l2 = 0 and p < Max and l1 + p <= 2 * Max then M1',
    'else lightest(M2, M1)',
  ],
});
