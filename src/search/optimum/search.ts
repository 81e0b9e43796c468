/** Branch and bound that fills one machine at a time. Its stack is explicit, as there may be thousands. */
import { type Budget, expired, UNLIMITED } from '../budget';
import { countingBound } from './bounds';
import { type Filling, fillings } from './fillings';
import { type Packing, packingOf } from './packing';
import { Pool } from './pool';

export interface Searched {
  readonly best?: Packing;
  /** Whether the search ran to its end. If so, `best` is the best in the range, and absent only if none is. */
  readonly complete: boolean;
}

interface Level {
  readonly choices: Generator<Filling>;
  /** No schedule from here on has a smaller makespan. */
  readonly peak: bigint;
  readonly key?: string;
  groups: readonly number[];
}

/** Past these sizes, a test at each level costs more than it prunes. */
const MOST_JOBS_TO_COUNT = 1_000;
const MOST_JOBS_TO_PAIR = 8;
const MOST_GROUPS_TO_REMEMBER = 200;
const MOST_DEAD_ENDS = 2 ** 17;

/**
 * Whether a job of the pool can take the place of none, one or two of the filling, and add at most `slack` to
 * its load. That leaves the other machines less to do, so the filling need not be tried.
 */
const dominated = (pool: Pool, { groups }: Filling, slack: bigint): boolean => {
  const sizes = groups.map((group) => pool.sizes[group]);
  if (slack > 0n && [0n, ...sizes].some((size) => pool.hasBetween(size + 1n, size + slack))) return true;
  return (
    sizes.length <= MOST_JOBS_TO_PAIR &&
    sizes.some((a, k) => sizes.some((b, j) => 0 < j && j < k && pool.hasBetween(a + b, a + b + slack)))
  );
};

/** The jobs that no level holds go to the next machine. */
const packingOfLevels = (sizes: readonly bigint[], machines: number, levels: readonly Level[]): Packing => {
  const nextOfGroup = [0];
  sizes.forEach((size, k) => k > 0 && size !== sizes[k - 1] && nextOfGroup.push(k));
  const machineOf = sizes.map(() => levels.length);
  levels.forEach(({ groups }, machine) =>
    groups.forEach((group) => (machineOf[nextOfGroup[group]++] = machine)),
  );
  return packingOf(sizes, machines, machineOf);
};

/** The best packing with a makespan up to `highest`. Sizes come largest first, and `lowest` is a lower bound. */
export const searchBetween = (
  sizes: readonly bigint[],
  machines: number,
  lowest: bigint,
  highest: bigint,
  budget: Budget = UNLIMITED,
): Searched => {
  const pool = new Pool(sizes);
  const levels: Level[] = [];
  const deadEnds = new Set<string>();
  let cap = highest;
  let best: Packing | undefined;
  let complete = true;

  /** The most that a machine may hold. Below 0 it admits no filling, which winds the level up. */
  const capUnder = (peak: bigint): bigint => {
    if (peak <= cap && expired(budget)) [cap, complete] = [-1n, false];
    return peak <= cap ? cap : -1n;
  };

  const descend = (peak: bigint): void => {
    const left = machines - levels.length;
    if (left === 1 || pool.volume <= peak) {
      const makespan = pool.volume > peak ? pool.volume : peak;
      if (makespan <= cap) [best, cap] = [packingOfLevels(sizes, machines, levels), makespan - 1n];
      return;
    }
    const remembered = left > 2 && levels.length > 1 && pool.sizes.length <= MOST_GROUPS_TO_REMEMBER;
    const key = remembered ? `${left}:${pool.counts.join()}` : undefined;
    if (key !== undefined && deadEnds.has(key)) return;
    if (pool.jobs <= MOST_JOBS_TO_COUNT && countingBound(pool.left(), left) > cap) return;
    levels.push({ choices: fillings(pool, left, () => capUnder(peak)), peak, key, groups: [] });
  };

  descend(lowest);
  for (let level; (level = levels.at(-1));) {
    const choice = level.choices.next();
    if (choice.done) {
      if (deadEnds.size === MOST_DEAD_ENDS) deadEnds.clear();
      if (level.key !== undefined && level.peak <= cap) deadEnds.add(level.key);
      levels.pop();
      continue;
    }
    const { groups, load } = choice.value;
    // Slack is measured up to the peak and not the cap, so it is still there when the cap falls.
    const peak = load > level.peak ? load : level.peak;
    level.groups = groups;
    if (levels.length + 1 === machines || !dominated(pool, choice.value, peak - load)) descend(peak);
  }
  return { best, complete };
};
