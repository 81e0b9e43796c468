/** A fixed set of small runs of an algorithm, and what they show of its lines and thresholds. */
import * as E from 'fp-ts/Either';
import { limitReached, type Result } from '../../spec/model/failure';
import { LIMITS } from '../../spec/model/limits';
import type { Algorithm } from '../algorithms/catalogue';
import { wholeInstances } from '../search/enumerate/instances';
import {
  type Approach,
  approachesTo,
  decisionAt,
  gapAt,
  land,
  type Landing,
  type Run,
  runOf,
  counts,
  type Side,
} from './landing';
import { type Threshold, thresholdsOf } from './thresholds';
import { arranged, ascending, inLowestTerms, patternOf, sumOf, type Units } from './units';

/** A threshold that decides something. `nearest` has whole-number instances that miss it by as little as was found. */
export interface Crossing {
  readonly threshold: Threshold;
  readonly landing: Landing;
  /** A few landings at which a load is a sum of unequal sizes, so that floats have had a chance to err. */
  readonly longer: readonly Landing[];
  readonly nearest: Readonly<Record<Side, Units | undefined>>;
}

export interface Survey {
  /** The least Sum first. */
  readonly runs: readonly Run[];
  readonly crossings: readonly Crossing[];
}

const SURVEYED_JOBS = 9_000;
const MOST_TRIES = 150;
const LONGER_TRIES = 8;

/** Instances grow with m and their traces with its square, so the oracle stops where rule files do. */
export const testableMachines = (machines: number): Result<number> =>
  machines > LIMITS.ruleMachines
    ? E.left(limitReached(`tests are made for up to ${LIMITS.ruleMachines} machines, not ${machines}`))
    : E.right(machines);

/** The most jobs in a generated instance: enough to fill each machine twice, and to pass `p9`. */
export const mostJobs = (machines: number): number => Math.max(10, 2 * machines + 1);

/** Vectors must not change with a library's release, so they have their own generator (Park and Miller's). */
const scattered = (algorithm: Algorithm): readonly Units[] => {
  let state = 1;
  const upTo = (most: number): number => 1 + ((state = (state * 48_271) % 2_147_483_647) % most);
  const longest = mostJobs(algorithm.spec.machines);
  return Array.from({ length: Math.ceil(SURVEYED_JOBS / longest) }, () => {
    const [least, spread] = [upTo(upTo(20)), upTo(upTo(40))];
    const jobs = Array.from({ length: 1 + upTo(longest - 1) }, () => BigInt(least + upTo(spread + 1) - 1));
    return inLowestTerms(arranged(patternOf(algorithm), jobs));
  });
};

const runsOf = (algorithm: Algorithm): readonly Run[] => {
  const pattern = patternOf(algorithm);
  const tiny = Array.from({ length: pattern === 'any' ? 7 : 12 }, (_, k) => [
    ...wholeInstances(k + 1, { pattern }),
  ]);
  const all = [...tiny.flat().map((jobs) => jobs.map(BigInt)), ...scattered(algorithm)];
  return [...new Map(all.map((jobs) => [jobs.join(), jobs])).values()]
    .sort((a, b) => ascending(sumOf(a), sumOf(b)) || a.length - b.length)
    .map((jobs) => runOf(algorithm, jobs));
};

/** The first approaches that land, each with its landing. */
function* landingsOf(
  algorithm: Algorithm,
  threshold: Threshold,
  approaches: readonly Approach[],
): Generator<readonly [Approach, Landing]> {
  for (const approach of approaches.slice(0, MOST_TRIES)) {
    const landing = land(algorithm, threshold, approach);
    if (landing) yield [approach, landing];
  }
}

const addsUnequalSizes = ({ parts }: Threshold, point: Approach): boolean =>
  parts.some(
    ([, quantity]) =>
      quantity.kind === 'load' && new Set(point.jobs.filter((_, k) => counts(quantity, point, k))).size > 1,
  );

const crossingOf = (
  algorithm: Algorithm,
  threshold: Threshold,
  rivals: readonly Threshold[],
  runs: readonly Run[],
): readonly Crossing[] => {
  const approaches = approachesTo(threshold, runs);
  /** Prefers a landing that is on no rival threshold as well, so that a failure there has one cause. */
  const best = (sign: number, side?: Side): readonly [Approach, Landing] | undefined => {
    let fallback;
    const onThatSide = approaches.filter(({ gap }) => ascending(gap, 0n) === sign);
    for (const found of landingsOf(algorithm, threshold, onThatSide)) {
      const [approach, landing] = found;
      if (side && decisionAt(algorithm, approach)?.allowed[0] !== landing.decisions[side].allowed[0])
        continue;
      if (rivals.every((rival) => gapAt(rival, landing) !== 0n)) return found;
      fallback ??= found;
    }
    return fallback;
  };
  const [on, below, above] = [best(0), best(-1, 'below'), best(1, 'above')];
  const longer = approaches
    .filter((approach) => approach.gap === 0n && addsUnequalSizes(threshold, approach))
    .slice(0, LONGER_TRIES)
    .flatMap((approach) => land(algorithm, threshold, approach) ?? []);
  const shared = (landing: Landing): number => rivals.filter((rival) => gapAt(rival, landing) === 0n).length;
  return [on, below, above]
    .flatMap((found) => found?.[1] ?? [])
    .sort((a, b) => shared(a) - shared(b) || ascending(sumOf(a.jobs), sumOf(b.jobs)))
    .slice(0, 1)
    .map((landing) => ({
      threshold,
      landing,
      longer,
      nearest: { below: below?.[0].jobs, above: above?.[0].jobs },
    }));
};

const surveys = new WeakMap<Algorithm, Survey>();

export const surveyOf = (algorithm: Algorithm): Survey => {
  const known = surveys.get(algorithm);
  if (known) return known;
  const runs = runsOf(algorithm);
  const thresholds = thresholdsOf(algorithm);
  const crossings = thresholds.flatMap((one) => {
    const rivals = thresholds.filter(
      (other) => other !== one && other.line === one.line && other.tie === one.tie,
    );
    return crossingOf(algorithm, one, rivals, runs);
  });
  const survey = { runs, crossings };
  surveys.set(algorithm, survey);
  return survey;
};
