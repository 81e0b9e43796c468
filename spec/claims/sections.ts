/** Bounds in the paper's running text, and two questions that it leaves open. */
import { decimal } from '../model/decimal';
import { type Fraction, fraction } from '../model/fraction';
import type { Claim, HardInstance, UpperBound } from './claim';
import { upperBound } from './theorems';

const lptWithin = (machines: number, ratio: Fraction): UpperBound =>
  upperBound('lpt', machines, { pattern: 'non-increasing' }, ratio);

const hardInstance = (sizes: readonly number[], ratio: Fraction): HardInstance => ({
  kind: 'hard-instance',
  instance: { machines: 2, jobs: sizes.map(decimal) },
  ratio,
});

const sectionFourRatio = (m: number): Fraction => fraction(2 * m, m + 1);

const AGAINST_SD =
  'The paper offers this instance against the 10/9 of SD, which is a ratio to the optimum. The two do not conflict.';

export const SECTION_CLAIMS: readonly Claim[] = [
  {
    id: 'section-1-lpt-m2',
    place: 'section 1',
    brief: 'm=2: lpt ≤ 7/6',
    sentence: 'On two machines, lpt has a ratio of at most 7/6.',
    statement: lptWithin(2, fraction(7, 6)),
  },
  {
    id: 'section-1-lpt-m3',
    place: 'section 1',
    brief: 'm=3: lpt ≤ 7/6',
    sentence: 'On three machines, lpt has a ratio of at most 7/6.',
    statement: lptWithin(3, fraction(7, 6)),
    remark: "The paper gives 7/6 with no limit on m. Graham's bound is 4/3 − 1/(3m), which is 7/6 at m = 2.",
  },
  {
    id: 'section-2-equal',
    place: 'section 2.1',
    brief: 'm=2: 1,1,1 forces 4/3',
    sentence: 'On two machines, every schedule of 1, 1, 1 has a ratio of at least 4/3.',
    statement: hardInstance([1, 1, 1], fraction(4, 3)),
    remark: AGAINST_SD,
  },
  {
    id: 'section-2-decreasing',
    place: 'section 2.1',
    brief: 'm=2: 5,4,3 forces 7/6',
    sentence: 'On two machines, every schedule of 5, 4, 3 has a ratio of at least 7/6.',
    statement: hardInstance([5, 4, 3], fraction(7, 6)),
    remark: AGAINST_SD,
  },
  {
    id: 'section-4-lower-bound',
    place: 'section 4',
    brief: 'all m: none beats 2m/(m+1)',
    sentence:
      'For every m ≥ 2, no deterministic algorithm that knows Decr and Sum has a ratio below 2m/(m+1).',
    statement: {
      kind: 'for-every-m',
      on: (m) => ({
        kind: 'lower-bound',
        machines: m,
        pattern: 'non-increasing',
        ratio: sectionFourRatio(m),
      }),
    },
    remark: 'The paper gives no proof. Against its denominator, m + 1 equal jobs are one.',
  },
];

/** These two are not the paper's statements. */
export const QUESTIONS: readonly Claim[] = [
  {
    id: 'section-4-lpt',
    place: 'the open problems of section 4',
    brief: 'all m: lpt ≤ 2m/(m+1)',
    sentence: 'For every m ≥ 2, lpt has a ratio of at most 2m/(m+1).',
    statement: { kind: 'for-every-m', on: (m) => lptWithin(m, sectionFourRatio(m)) },
    remark: "With section-4-lower-bound, this makes lpt best possible against the paper's denominator.",
  },
  {
    id: 'theorem-9-achievable',
    place: 'the aim of Theorem 9',
    brief: 'm=3 falling: 10/9 possible',
    sentence:
      'On three machines and strictly decreasing sizes, some deterministic algorithm that knows Sum has a ratio of at most 10/9.',
    statement: { kind: 'achievable', machines: 3, pattern: 'decreasing', ratio: fraction(10, 9) },
    remark:
      'This asks whether any other rule could mend Theorem 9. See theorem-6 for sizes that may be equal.',
  },
];
