/** The instances that test one threshold, each with the bug that would fail it. */
import { type Decimal, showDecimal, total } from '../../spec/model/decimal';
import {
  beside,
  FINE,
  jobsOfVariable,
  type ThresholdInstance,
  type Side,
  SIDES,
} from './threshold-instances';
import type { ReachedThreshold } from './samples';
import type { CheckCase } from './examine';
import type { Threshold } from './thresholds';
import { magnitude, sizesOf, sumOf } from '../search/units';

export type VectorCase = CheckCase & { readonly id: string; readonly bug: string };

/** The gap in binary floats, as a program would have it that divides all coefficients by `divisor`. */
const floatGap = (
  threshold: Threshold,
  instance: ThresholdInstance,
  jobs: readonly Decimal[],
  divisor: bigint,
): number => {
  const sizes = jobs.map((size) => Number(showDecimal(size)));
  const side = (sign: bigint): number => {
    const mine = threshold.parts.filter(([coefficient]) => coefficient * sign > 0n);
    const amounts = mine.map(([, variable]) =>
      variable.kind === 'sum'
        ? Number(showDecimal(total(jobs)))
        : jobsOfVariable(threshold, variable, instance).reduce((sum, k) => sum + sizes[k], 0),
    );
    const factors = mine.map(([coefficient]) => Number(magnitude(coefficient)) / Number(magnitude(divisor)));
    return factors.every((factor) => factor === factors[0])
      ? (factors[0] ?? 0) * amounts.reduce((a, b) => a + b, 0)
      : amounts.reduce((sum, amount, k) => sum + factors[k] * amount, 0);
  };
  return side(1n) - side(-1n);
};

/** A multiple of the instance, in hundredths, that floats put on the wrong side in as many ways as possible. */
const misleadingMultiple = (
  threshold: Threshold,
  instance: ThresholdInstance,
): readonly Decimal[] | undefined => {
  const { decisions } = instance;
  const misleads = (gap: number): boolean =>
    gap !== 0 && decisions[gap < 0 ? 'below' : 'above'].allowed[0] !== decisions.on.allowed[0];
  return Array.from({ length: 49 }, (_, k) =>
    sizesOf(
      instance.jobs.map((size) => size * BigInt(k + 1)),
      2,
    ),
  )
    .map((jobs) => ({
      jobs,
      ways: [1n, threshold.parts[0][0]].filter((divisor) =>
        misleads(floatGap(threshold, instance, jobs, divisor)),
      ).length,
    }))
    .filter(({ ways }) => ways > 0)
    .sort((a, b) => b.ways - a.ways)[0]?.jobs;
};

const misleadingInFloats = ({
  threshold,
  instance,
  longer,
}: ReachedThreshold): readonly Decimal[] | undefined =>
  [instance, ...longer].reduce<readonly Decimal[] | undefined>(
    (found, next) => found ?? misleadingMultiple(threshold, next),
    undefined,
  );

/** A scale that takes the sizes past 2^53, and keeps Sum below 10^18 if it starts out there. */
const hugeScale = ({ jobs }: ThresholdInstance): bigint =>
  10n ** BigInt(Math.max(3, FINE - String(sumOf(jobs)).length));

/** In the order in which a failure says most: a wrong constant fails the early ones, and only rounding the late. */
export const thresholdCases = (
  reached: ReachedThreshold,
  name: string,
): readonly (readonly VectorCase[])[] => {
  const { threshold, instance, nearest } = reached;
  const { text, tie } = threshold;
  const oneCase = (id: string, bug: string, jobs?: readonly Decimal[]): readonly VectorCase[] =>
    jobs ? [{ id: `${name}-${id}`, bug, jobs }] : [];
  const eachSide = (make: (side: Side) => readonly VectorCase[]): readonly VectorCase[] =>
    SIDES.flatMap(make);
  return [
    oneCase(
      'exact',
      tie
        ? `The wrong choice in the tie ${text}.`
        : `< for ≤ or the reverse, or a rounded constant, at ${text}.`,
      sizesOf(instance.jobs),
    ),
    eachSide((side) =>
      oneCase(
        `whole-${side}`,
        tie
          ? `The wrong one of two machines, with loads ${side} the tie ${text}.`
          : `Whole-number division, a rounded share or a wrong constant, ${side} ${text}.`,
        nearest[side] && sizesOf(nearest[side]),
      ),
    ),
    oneCase(
      'float',
      `Binary floats, or sizes cut to whole numbers, at ${text}.`,
      misleadingInFloats(reached),
    ),
    eachSide((side) =>
      oneCase(
        `just-${side}`,
        `An epsilon, binary floats or a rounded constant, just ${side} ${text}.`,
        sizesOf(beside(instance, side, 10n ** BigInt(FINE)), FINE),
      ),
    ),
    eachSide((side) =>
      oneCase(
        `huge-${side}`,
        `Whole numbers past 2^53 that lose digits or overflow, just ${side} ${text}.`,
        sizesOf(beside(instance, side, hugeScale(instance))),
      ),
    ),
  ];
};
