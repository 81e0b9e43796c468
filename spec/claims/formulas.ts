/** The formulas in a parameter that section 2.1 of the paper quotes, each at a few values. */
import { ruleOf } from '../algorithms/algorithm';
import { orThrow } from '../model/failure';
import { type Fraction, fraction, parseFraction, showFraction } from '../model/fraction';
import { type Knowledge, NOTHING } from '../model/knowledge';
import type { Rule } from '../rule/syntax';

export interface QuotedValue {
  readonly formula: string;
  /** The value of the parameter, as in `ub = 1/2`. */
  readonly at: string;
  readonly machines: number;
  readonly knows: Knowledge;
  readonly ratio: Fraction;
  /** Whether the paper calls it best possible, or only an upper bound. */
  readonly tight: boolean;
}

const fractions = (texts: string): readonly Fraction[] =>
  texts.split(' ').map((text) => orThrow(parseFraction(text)));

/** No size is above `ub`, where Sum is 2. */
const withUpperBound = (
  formula: string,
  values: string,
  ratioAt: (ub: Fraction) => Fraction,
): readonly QuotedValue[] =>
  fractions(values).map((ub) => ({
    formula,
    at: `ub = ${showFraction(ub)}`,
    machines: 2,
    knows: { ...NOTHING, sum: true, mostShare: ub.mul(fraction(1, 2)) },
    ratio: ratioAt(ub),
    tight: true,
  }));

const withSpread = (
  formula: string,
  values: string,
  ratioAt: (r: Fraction) => Fraction,
): readonly QuotedValue[] =>
  fractions(values).map((r) => ({
    formula,
    at: `r = ${showFraction(r)}`,
    machines: 3,
    knows: { ...NOTHING, spread: r },
    ratio: ratioAt(r),
    tight: false,
  }));

const constant = (b: number, values: string): readonly QuotedValue[] =>
  withUpperBound(`1 + 1/(2b+1), b = ${b}`, values, () => fraction(2 * b + 2, 2 * b + 1));

/** The paper prints 0.66 for the 2/3. Either reading gives the same verdicts. */
const rising = (b: number, values: string): readonly QuotedValue[] =>
  withUpperBound(`(b−1)·ub/3 + 2(b+1)/(3b), b = ${b}`, values, (ub) =>
    ub.mul(fraction(b - 1, 3)).add(fraction(2 * b + 2, 3 * b)),
  );

export const QUOTED_VALUES: readonly QuotedValue[] = [
  ...withUpperBound('1 + ub/3', '4/5 17/20 16/17 19/20', (ub) => ub.mul(fraction(1, 3)).add(fraction(1))),
  ...constant(2, '1/2 3/5'),
  ...constant(3, '1/3 8/21'),
  ...constant(4, '1/4 5/18'),
  ...rising(3, '9/20 1/2'),
  ...rising(4, '3/10 1/3'),
  ...withSpread('3/2', '9/4 12/5', () => fraction(3, 2)),
  ...withSpread('(4r+2)/(2r+3)', '11/4 14/5', (r) => fraction(4n * r.n + 2n * r.d, 2n * r.n + 3n * r.d)),
];

const withinShare = (share: string, threshold: string): Rule =>
  ruleOf([
    'machines 2',
    `knows sum, sizes at most ${share} * Sum`,
    `if l1 + p <= ${threshold} * Sum then M1 else M2`,
  ]);

/** Rules outside the catalogue whose ratios bear on these values. */
export const PARAMETER_RULES: Readonly<Record<string, Rule>> = {
  'sum-most-5-36': withinShare('5/36', '5/9'),
  'sum-most-4-21': withinShare('4/21', '4/7'),
  'list-within-11-4': ruleOf(['machines 3', 'knows sizes within 11/4', 'else lightest']),
  'list-within-14-5': ruleOf(['machines 3', 'knows sizes within 14/5', 'else lightest']),
};
