/** The ways to fill one machine: a walk over the large jobs, completed from tables of the small ones. */
import type { Pool } from './pool';
import { type Range, SmallJobs } from './small-jobs';

/** The jobs of one machine, by their groups. They are out of the pool until the next filling is asked for. */
export interface Filling {
  readonly groups: readonly number[];
  readonly load: bigint;
}

/** A table has at most this many sums, divided by the machines left, since each of those builds its own. */
const TABLE_ENTRIES = 2 ** 23;
/** Tables smaller than this save less than they cost. */
const FEWEST_ENTRIES = 32;
const STEPS_BETWEEN_LOOKS = 1_000;

/**
 * Adds to `chosen` each subset of the groups `from` to `to` in turn, largest jobs first, and yields the load
 * when it is in range. `volume` is the total of those groups.
 */
function* walk(
  pool: Pool,
  chosen: number[],
  start: { readonly from: number; readonly to: number; readonly volume: bigint; readonly load: bigint },
  range: Range,
): Generator<bigint> {
  const { sizes, counts } = pool;
  const volumesBefore: bigint[] = [];
  let { from: group, volume, load } = start;
  let [least, most] = range();
  for (let steps = 0; ; steps++) {
    if (steps >= STEPS_BETWEEN_LOOKS) [[least, most], steps] = [range(), 0];
    if (load <= most && load + volume >= least) {
      const room = most - load;
      for (; group < start.to && (counts[group] === 0 || sizes[group] > room); group++, steps++)
        if (counts[group] > 0) volume -= sizes[group] * BigInt(counts[group]);
      if (group < start.to) {
        volumesBefore.push(volume);
        chosen.push(group);
        pool.take(group);
        load += sizes[group];
        volume -= sizes[group];
        continue;
      }
      if (load >= least) {
        yield load;
        [least, most] = range();
      }
    }
    const before = volumesBefore.pop();
    if (before === undefined) return;
    group = chosen[chosen.length - 1];
    chosen.pop();
    pool.putBack(group);
    load -= sizes[group];
    volume = before - sizes[group] * BigInt(counts[group]);
    group++;
  }
}

/** Each filling that has the largest job, stays within `cap()`, and leaves no more than the others can hold. */
export function* fillings(pool: Pool, machines: number, cap: () => bigint): Generator<Filling> {
  const { volume, jobs } = pool;
  const others = BigInt(machines - 1);
  const range: Range = () => {
    const most = cap();
    return [volume - others * most, most];
  };
  const [least, most] = range();
  const from = pool.counts.findIndex((count) => count > 0);
  const largest = pool.sizes[from];
  if (least > most || largest > most) return;
  const groups = [from];
  pool.take(from);

  // The narrower the range beside the average job, the rarer a filling, and the more the tables repay.
  const rarity = Number(volume / (BigInt(jobs) * (most - least + 1n)));
  const entries = Math.min(rarity, TABLE_ENTRIES / machines);
  const small = entries < FEWEST_ENTRIES ? undefined : new SmallJobs(pool, entries, most - largest);
  const start = {
    from,
    to: small?.from ?? pool.sizes.length,
    volume: pool.volume - (small?.volume ?? 0n),
    load: largest,
  };

  if (small === undefined) for (const load of walk(pool, groups, start, range)) yield { groups, load };
  else {
    // Subset sums are sparse near 0, so first come the walks that leave room for a fair share of small jobs.
    const divide = most - small.volume / BigInt(machines);
    for (const roomy of [true, false]) {
      const band: Range = () => {
        const [low, high] = range();
        const lowest = low - small.volume;
        return roomy
          ? [lowest, high < divide ? high : divide]
          : [lowest > divide ? lowest : divide + 1n, high];
      };
      for (const load of walk(pool, groups, start, band))
        for (const rest of small.completing(load, range)) {
          for (const group of rest) pool.take(group);
          yield { groups: groups.concat(rest), load: volume - pool.volume };
          for (const group of rest) pool.putBack(group);
        }
    }
  }
  pool.putBack(from);
}
