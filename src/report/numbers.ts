import { type Fraction, showFraction } from '../../spec/model/fraction';

/** `7/6 ≈ 1.1667`, `5/4 = 1.25` or `2`. The decimal is for the eye alone. */
export const showRatio = (ratio: Fraction): string => {
  if (ratio.d === 1n) return showFraction(ratio);
  const rounded = ratio.round(4);
  if (rounded.equals(ratio)) return `${showFraction(ratio)} = ${rounded.toString()}`;
  const [whole, places = ''] = rounded.toString().split('.');
  return `${showFraction(ratio)} ≈ ${whole}.${places.padEnd(4, '0')}`;
};
export { count } from '../../spec/model/text';
