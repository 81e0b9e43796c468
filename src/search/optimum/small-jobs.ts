/** The subsets of the smallest jobs of a pool that have a wanted sum, found by meeting in the middle. */
import type { Pool } from './pool';
import { type Item, MOST_ITEMS, type SumTable, sumTable, Sweep } from './sum-table';
import { bitLength, EXACT_BITS } from '../units';

/** The least and the most that a load may be. It narrows as the search finds better schedules. */
export type Range = () => readonly [least: bigint, most: bigint];

interface Half {
  /** The group of each job. */
  readonly groups: number[];
  subsets: number;
}

export class SmallJobs {
  /** The groups from this one on are covered, and `volume` is their total. */
  readonly from: number;
  readonly volume: bigint = 0n;
  private readonly halves: readonly Half[] = [
    { groups: [], subsets: 1 },
    { groups: [], subsets: 1 },
  ];
  private readonly tables: readonly SumTable[];
  /** Low bits left out so that doubles add exactly. The tables then only propose, and whole numbers decide. */
  private readonly dropped: bigint;

  /** Covers as many jobs as two tables of `entries` sums allow, and leaves out the sums past `most`. */
  constructor(
    private readonly pool: Pool,
    entries: number,
    most: bigint,
  ) {
    const { sizes, counts } = pool;
    for (this.from = sizes.length; this.from > 0; this.from--) {
      const group = this.from - 1;
      const half = this.halves[this.halves[0].subsets <= this.halves[1].subsets ? 0 : 1];
      if (half.subsets * (counts[group] + 1) > entries || half.groups.length + counts[group] > MOST_ITEMS)
        break;
      half.subsets *= counts[group] + 1;
      for (let copy = 0; copy < counts[group]; copy++) half.groups.push(group);
      this.volume += sizes[group] * BigInt(counts[group]);
    }
    this.dropped = BigInt(Math.max(0, bitLength(this.volume) - EXACT_BITS));
    this.tables = this.halves.map(({ groups, subsets }) => {
      const items = groups.map((g, k): Item => ({
        size: this.coarse(sizes[g]),
        repeats: g === groups[k - 1],
      }));
      return sumTable(items, subsets, this.coarse(most));
    });
  }

  private coarse(value: bigint): number {
    return Number(value >> this.dropped);
  }

  /** Each subset, as the groups of its jobs, that brings `load` into the range. */
  *completing(load: bigint, range: Range): Generator<readonly number[]> {
    const { halves, tables, pool } = this;
    const lostByDropping = this.dropped === 0n ? 0 : 2 * MOST_ITEMS;
    const sweep = new Sweep(tables[0].sums, tables[1].sums);
    for (;;) {
      const [least, most] = range();
      if (!sweep.advance(this.coarse(least - load) - lostByDropping, this.coarse(most - load))) return;
      const [left, right] = [tables[0].subsets[sweep.left], tables[1].subsets[sweep.right]];
      const groups = halves[0].groups.filter((_, k) => (left >> k) & 1);
      halves[1].groups.forEach((group, k) => (right >> k) & 1 && groups.push(group));
      const total = groups.reduce((sum, group) => sum + pool.sizes[group], load);
      if (total >= least && total <= most) yield groups;
    }
  }
}
