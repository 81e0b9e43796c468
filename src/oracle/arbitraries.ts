/** fast-check generators of decimal instances. */
import fc from 'fast-check';
import type { Pattern } from '../../spec/model/instance';
import type { Algorithm } from '../algorithms/catalogue';
import {
  stepsByGap,
  beside,
  FINE,
  moveOntoThreshold,
  type ThresholdInstance,
  runOf,
  type Side,
} from './threshold-instances';
import type { Jobs } from './subject';
import { type ReachedThreshold, mostJobs, samplesOf } from './samples';
import { arranged, sizesOf, sumOf, type Units } from '../search/units';

const unitsBetween = (least: bigint, most: bigint, longest: number): fc.Arbitrary<Units> =>
  fc.array(fc.bigInt({ min: least, max: most }), { minLength: 1, maxLength: longest, size: 'max' });

/** A few values, which give ties and zeros; sizes alike, which give the worst ratios; and sizes far apart. */
export const anyInstances = (pattern: Pattern, longest: number): fc.Arbitrary<Jobs> =>
  fc
    .tuple(
      fc.oneof(
        unitsBetween(0n, 6n, longest),
        unitsBetween(1n, 100n, longest),
        unitsBetween(300n, 1_000n, longest),
        unitsBetween(0n, 10n ** 9n, longest),
      ),
      fc.nat(6),
    )
    .map(([units, places]) => sizesOf(arranged(pattern, units), places));

const STEPS_TRIED = 3;

/** Moves these sizes onto the threshold. Where they cannot get there, the one that was found among the samples stands in. */
const thresholdInstanceNear = (
  algorithm: Algorithm,
  { threshold, instance }: ReachedThreshold,
  units: Units,
): ThresholdInstance => {
  const run = runOf(algorithm, arranged(algorithm.knows.pattern, units));
  for (const near of stepsByGap(threshold, [run]).slice(0, STEPS_TRIED)) {
    const found = moveOntoThreshold(algorithm, threshold, near);
    if (found) return found;
  }
  return instance;
};

export interface NearThreshold {
  readonly reached: ReachedThreshold;
  readonly side: Side | 'on';
  /** The step, from 0, that meets the threshold. */
  readonly step: number;
  readonly jobs: Jobs;
}

/**
 * Instances with a step exactly on one of the algorithm's thresholds, or off it by one in the last of up to 18
 * digits. There are none if no threshold decides anything, as on one machine.
 */
export const nearThresholds = (algorithm: Algorithm): fc.Arbitrary<NearThreshold> | undefined => {
  const { reachedThresholds } = samplesOf(algorithm);
  if (reachedThresholds.length === 0) return undefined;
  return fc
    .record({
      reached: fc.constantFrom(...reachedThresholds),
      units: fc.oneof(
        unitsBetween(1n, 40n, mostJobs(algorithm.spec.machines)),
        unitsBetween(20n, 60n, mostJobs(algorithm.spec.machines)),
      ),
      side: fc.constantFrom<NearThreshold['side']>('on', 'below', 'above'),
      factor: fc.bigInt({ min: 1n, max: 999n }),
      zeros: fc.integer({ min: 3, max: FINE }),
      places: fc.nat(FINE),
    })
    .map(({ reached, units, side, factor, zeros, places }) => {
      const instance = thresholdInstanceNear(algorithm, reached, units);
      const room = FINE - String(sumOf(instance.jobs) * factor).length;
      const scale = factor * 10n ** BigInt(Math.max(3, Math.min(zeros, room)));
      const scaled =
        side === 'on' ? instance.jobs.map((size) => size * factor) : beside(instance, side, scale);
      return { reached, side, step: instance.step, jobs: sizesOf(scaled, places) };
    });
};

export const thresholdInstances = (algorithm: Algorithm): fc.Arbitrary<Jobs> =>
  nearThresholds(algorithm)?.map(({ jobs }) => jobs) ??
  anyInstances(algorithm.knows.pattern, mostJobs(algorithm.spec.machines));

/** Both kinds, in every arrival order that the algorithm admits. */
export const instancesFor = (algorithm: Algorithm): fc.Arbitrary<Jobs> =>
  fc.oneof(
    anyInstances(algorithm.knows.pattern, mostJobs(algorithm.spec.machines)),
    thresholdInstances(algorithm),
  );
