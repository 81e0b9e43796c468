import { type Fraction, showFraction } from '../../spec/model/fraction';

/** `7/6 ≈ 1.1667`, `5/4 = 1.25` or `2`. The decimal is for the eye alone. */
export const showRatio = (ratio: Fraction): string => {
  if (ratio.d === 1n) return showFraction(ratio);
  const rounded = ratio.round(4);
  return `${showFraction(ratio)} ${rounded.equals(ratio) ? '=' : '≈'} ${rounded.toString()}`;
};

/** `1 job`, `1,200 jobs`. */
export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`;
