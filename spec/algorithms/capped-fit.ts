import { type Family, familyOfRule } from './algorithm';
import { atMost } from './invariant';

export const cappedFit: Family = familyOfRule({
  id: 'capped-fit',
  summary: 'first fit under 15/13 of a lower bound on the optimum',
  source: 'this project',
  origin: 'ours',
  ratio: atMost(15, 13),
  rule: [
    'machines 3',
    'let cap = 15/13 * max(Sum / 3, p1, p3 + p4)',
    'if l1 + p <= cap then M1',
    'else if l2 + p <= cap then M2',
    'else if l3 + p <= cap then M3',
    'else lightest',
  ],
});
