/** Which cases a check tries, and in what order. */
import fc from 'fast-check';
import type { GameProof } from '../../proofs/kernel/game-format';
import type { Assignment } from '../../spec/model/schedule';
import { type Decimal, decimal } from '../../spec/model/decimal';
import type { Pattern } from '../../spec/model/instance';
import { instanceAgainst } from '../search/adversary/attack';
import type { Algorithm } from '../algorithms/catalogue';
import { wholeInstances } from '../search/enumerate/instances';
import { anyInstances, instancesFor } from './arbitraries';
import type { CheckCase, CheckPlan } from './examine';
import { draw } from './random';
import { type MeasuredRatio, type RatioClaim, ratioCriterion, ruleCriterion } from './criteria';
import type { Setup, Jobs } from './subject';
import { mostJobs } from './samples';
import { arranged, inLowestTerms, sizesOf, sumOf, unitsOf } from '../search/units';
import { vectorCases } from './vectors';

export interface Effort {
  /** Every whole-number instance up to this Sum is tried. */
  readonly maxSum?: number;
  /** The number of random instances. */
  readonly random?: number;
  readonly seed?: number;
}

export const DEFAULT_RANDOM = 500;
export const DEFAULT_SEED = 1;
export const MOST_EFFORT: Required<Effort> = { maxSum: 100, random: 10_000_000, seed: 2 ** 31 - 1 };

/** About a thousand instances either way. */
const defaultMaxSum = (pattern: Pattern): number => (pattern === 'any' ? 10 : 17);

function* smallCases(pattern: Pattern, maxSum = defaultMaxSum(pattern)): Generator<CheckCase> {
  for (let sum = 1; sum <= maxSum; sum++)
    for (const sizes of wholeInstances(sum, { pattern })) yield { jobs: sizes.map((size) => decimal(size)) };
}

const drawn = <A>(
  arbitrary: () => fc.Arbitrary<A>,
  { random = DEFAULT_RANDOM, seed = DEFAULT_SEED }: Effort,
): Iterable<A> => draw(arbitrary, random, seed);

function* randomCases(arbitrary: () => fc.Arbitrary<Jobs>, effort: Effort): Generator<CheckCase> {
  for (const jobs of drawn(arbitrary, effort)) yield { jobs };
}

export const rulePlan = (algorithm: Algorithm, strict: boolean, effort: Effort): CheckPlan => {
  const pattern = algorithm.knows.pattern;
  return {
    pattern,
    criterion: ruleCriterion(algorithm.spec, strict),
    stages: [
      { name: 'vectors', cases: vectorCases(algorithm) },
      { name: 'small', cases: smallCases(pattern, effort.maxSum) },
      { name: 'random', cases: randomCases(() => instancesFor(algorithm), effort) },
    ],
  };
};

/** Graham's worst cases for LPT and for list scheduling, and one job more than there are machines. */
const classicCases = (pattern: Pattern, m: number): readonly CheckCase[] => {
  const times = (length: number, size: number): readonly number[] => Array<number>(length).fill(size);
  const pairs = Array.from({ length: 2 * m }, (_, k) => 2 * m - 1 - Math.floor(k / 2));
  return Object.entries({
    'one-job-too-many': times(m + 1, 1),
    'worst-for-lpt': [...pairs, m],
    ...(pattern === 'any' && { 'worst-for-list': [...times(m - 1, m - 1), ...times(m - 1, 1), m] }),
  }).map(([id, sizes]) => ({ id, jobs: sizes.map((size) => decimal(size)) }));
};

const CLIMB_UNITS = 10n ** 6n;

/** Small changes to the worst instance so far. A ratio is often largest just past a threshold, far from whole sizes. */
function* climbCases(
  pattern: Pattern,
  worst: () => MeasuredRatio | undefined,
  effort: Effort,
): Generator<CheckCase> {
  const change = (): fc.Arbitrary<{ signs: bigint[]; shift: bigint }> =>
    fc.noBias(
      fc.record({
        signs: fc.array(fc.bigInt({ min: -1n, max: 1n }), { minLength: 12, maxLength: 12 }),
        shift: fc.bigInt({ min: 3n, max: 14n }),
      }),
    );
  for (const { signs, shift } of drawn(change, effort)) {
    const { units } = unitsOf(worst()?.jobs ?? []);
    const sum = sumOf(units);
    if (sum === 0n) return;
    const moved = units
      .map((count, k) => (count * CLIMB_UNITS) / sum + signs[k % signs.length] * (CLIMB_UNITS >> shift))
      .filter((count) => count > 0n);
    if (moved.length > 0) yield { jobs: sizesOf(inLowestTerms(arranged(pattern, moved))) };
  }
}

/** One of the adversary's winning trees, under the name of its file. */
export type NamedStrategy = readonly [name: string, game: GameProof];

/**
 * A strategy chooses each job after seeing where the last one went, and a subject takes whole instances. So each
 * instance assumes the answers to the one before. An online scheduler repeats its answers on the jobs that the two
 * share, so the instances agree with it for longer each time, and the last is the strategy's true play against it.
 */
function* strategyCases(
  strategies: readonly NamedStrategy[],
  latest: () => Assignment,
): Generator<CheckCase> {
  for (const [id, game] of strategies) {
    const sent = new Set<string>();
    for (
      let jobs = instanceAgainst(game, []);
      !sent.has(jobs.join());
      jobs = instanceAgainst(game, latest())
    ) {
      sent.add(jobs.join());
      yield { id, jobs };
    }
  }
}

export const ratioPlan = (
  setup: Setup,
  claim: RatioClaim,
  strategies: readonly NamedStrategy[],
  effort: Effort,
): CheckPlan => {
  const { machines } = setup;
  const pattern = setup.knows.pattern;
  const { criterion, latest, worst } = ratioCriterion(claim);
  return {
    pattern,
    criterion,
    worst,
    stages: [
      { name: 'adversary', cases: strategyCases(strategies, latest) },
      { name: 'vectors', cases: classicCases(pattern, machines) },
      { name: 'small', cases: smallCases(pattern, effort.maxSum) },
      { name: 'random', cases: randomCases(() => anyInstances(pattern, mostJobs(machines)), effort) },
      { name: 'climb', cases: climbCases(pattern, worst, effort) },
    ],
  };
};
