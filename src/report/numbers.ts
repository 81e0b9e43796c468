import { type Fraction, showFraction } from '../../spec/model/fraction';

/** `7/6 ≈ 1.1667`, `5/4 = 1.25` or `2`. The decimal is for the eye alone. */
export const showRatio = (ratio: Fraction): string => {
  if (ratio.d === 1n) return showFraction(ratio);
  const rounded = ratio.round(4);
  if (rounded.equals(ratio)) return `${showFraction(ratio)} = ${rounded.toString()}`;
  const [whole, places = ''] = rounded.toString().split('.');
  return `${showFraction(ratio)} ≈ ${whole}.${places.padEnd(4, '0')}`;
};

/** A long fraction becomes a decimal, rounded so that it is a bound still. */
export const showBound = (ratio: Fraction | undefined, rounding: 'floor' | 'ceil'): string =>
  ratio === undefined
    ? 'no certificate'
    : ratio.d < 100n
      ? showFraction(ratio)
      : ratio[rounding](4).toString();

export { count } from '../../spec/model/text';
