import { type Family, familyOfRule } from './algorithm';
import { atMost } from './invariant';

export const opt2: Family = familyOfRule({
  id: 'opt-2',
  summary: 'M1 while it stays within 4/3 of Opt, else M2',
  source: 'this project, with the ratio of Azar and Regev',
  origin: 'ours',
  ratio: atMost(4, 3),
  rule: ['machines 2', 'knows optimum', 'if l1 + p <= 4/3 * Opt then M1', 'else M2'],
});
