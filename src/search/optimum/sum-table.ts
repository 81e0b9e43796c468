/** The sorted subset sums of a few whole numbers, in doubles. The caller keeps their total exact. */
export interface SumTable {
  readonly sums: Float64Array;
  /** Bit k of a subset says that it has `sizes[k]`. */
  readonly subsets: Int32Array;
}

/** One of the numbers. `repeats` marks a copy of the one before, which a subset takes only along with that one. */
export interface Item {
  readonly size: number;
  readonly repeats: boolean;
}

export const MOST_ITEMS = 30;

/** Merges the first `length` entries with the same plus one item, in place and from the back. */
const extend = (
  { sums, subsets }: SumTable,
  length: number,
  { size, repeats }: Item,
  bit: number,
  most: number,
): number => {
  const needed = repeats ? bit >> 1 : 0;
  let source = length - 1;
  while (source >= 0 && sums[source] + size > most) source--;
  let added = source + 1;
  if (repeats) for (let k = 0; k <= source; k++) if ((subsets[k] & needed) === 0) added--;
  let kept = length - 1;
  for (let at = kept + added; source >= 0; source--) {
    const subset = subsets[source];
    if ((subset & needed) !== needed) continue;
    const sum = sums[source] + size;
    for (; sums[kept] > sum; at--, kept--) {
      sums[at] = sums[kept];
      subsets[at] = subsets[kept];
    }
    sums[at] = sum;
    subsets[at--] = subset | bit;
  }
  return length + added;
};

/** The sums up to `most`. There are no more than `capacity` subsets. */
export const sumTable = (items: readonly Item[], capacity: number, most: number): SumTable => {
  const buffer = new ArrayBuffer(12 * capacity);
  const room = { sums: new Float64Array(buffer, 0, capacity), subsets: new Int32Array(buffer, 8 * capacity) };
  const length = items.reduce((filled, item, k) => extend(room, filled, item, 1 << k, most), 1);
  return { sums: room.sums.subarray(0, length), subsets: room.subsets };
};

/** Horowitz and Sahni's sweep, up one table and down the other, for the pairs whose sum is in a range. */
export class Sweep {
  left = 0;
  right: number;
  /** The last entry on the right that is not too large for the entry on the left. */
  private top: number;

  constructor(
    private readonly lefts: Float64Array,
    private readonly rights: Float64Array,
  ) {
    this.top = rights.length - 1;
    this.right = rights.length;
  }

  /** Moves to the next pair, if there is one. The range may narrow between calls. */
  advance(least: number, most: number): boolean {
    const { lefts, rights } = this;
    let { left, top } = this;
    for (let right = this.right - 1; left < lefts.length; left++, right = top) {
      const room = most - lefts[left];
      while (top >= 0 && rights[top] > room) top--;
      if (top < 0) break;
      if (right > top) right = top;
      if (right >= 0 && lefts[left] + rights[right] >= least) {
        [this.left, this.right, this.top] = [left, right, top];
        return true;
      }
    }
    return false;
  }
}
