/**
 * All that the future needs of the jobs so far: the set of loads that a schedule of them can have.
 * Different jobs often give the same set, and a larger set can only help the adversary.
 */
import { isFirstOfItsLoad, type Loads, placed } from './loads';

interface Vector {
  readonly loads: Loads;
  /** Its number among the vectors of the same total. */
  readonly index: number;
  readonly after: (readonly Vector[] | undefined)[];
}

export interface Packings {
  readonly total: number;
  /** One bit for each vector of that total, and all those words folded into one. */
  readonly bits: readonly number[];
  readonly folded: number;
  readonly optimum: number;
  readonly lightest: number;
  after: (Packings | undefined)[];
}

const BITS = 30;
const MOST_VECTORS = 2e7;
const MOST_WORDS = 2 ** 25;
const WORDS_OF_OVERHEAD = 60;

/** Whether the loads up to `cap` are few enough to be listed. */
export const canList = (machines: number, cap: number): boolean => {
  let vectors = 1;
  for (let j = 1; j <= machines; j++) vectors *= (cap + j) / j;
  return vectors <= MOST_VECTORS;
};

/** Whether `wide` has every vector of `narrow`, which must have the same total. */
export const includes = (wide: Packings, narrow: Packings): boolean => {
  if ((narrow.folded & ~wide.folded) !== 0 || narrow.bits.length > wide.bits.length) return false;
  for (let w = 0; w < narrow.bits.length; w++) if ((narrow.bits[w] & ~wide.bits[w]) !== 0) return false;
  return true;
};

/** Builds the sets of schedules within `cap`, each once. */
export class PackingSets {
  private readonly vectors = new Map<string, Vector>();
  private readonly byTotal: Vector[][] = [];
  private readonly sets = new Map<number, Packings[]>();
  private words = 0;
  readonly empty: Packings;

  constructor(
    machines: number,
    private readonly cap: number,
  ) {
    this.vector(new Int32Array(machines), 0);
    this.empty = this.intern(0, [1]);
  }

  /** The set after one more job, which must fit: `lightest + size` is within the cap. */
  after(packings: Packings, size: number): Packings {
    return packings.after[size] ?? (packings.after[size] = this.extend(packings, size));
  }

  private vector(loads: Loads, total: number): Vector {
    const key = loads.join();
    const known = this.vectors.get(key);
    if (known) return known;
    const peers = (this.byTotal[total] ??= []);
    const vector = { loads, index: peers.length, after: [] };
    peers.push(vector);
    this.vectors.set(key, vector);
    return vector;
  }

  private successors({ loads }: Vector, size: number, total: number): readonly Vector[] {
    const found: Vector[] = [];
    for (let j = 0; j < loads.length; j++)
      if (isFirstOfItsLoad(loads, j) && loads[j] + size <= this.cap)
        found.push(this.vector(placed(loads, j, size), total));
    return found;
  }

  private members(total: number, bits: readonly number[]): readonly Vector[] {
    const peers = this.byTotal[total];
    const members: Vector[] = [];
    for (let w = 0; w < bits.length; w++)
      for (let word = bits[w]; word !== 0; word &= word - 1)
        members.push(peers[w * BITS + 31 - Math.clz32(word & -word)]);
    return members;
  }

  private extend(packings: Packings, size: number): Packings {
    const total = packings.total + size;
    const bits: number[] = [];
    for (const vector of this.members(packings.total, packings.bits))
      for (const { index } of (vector.after[size] ??= this.successors(vector, size, total))) {
        const w = (index / BITS) | 0;
        while (bits.length <= w) bits.push(0);
        bits[w] |= 1 << (index % BITS);
      }
    return this.intern(total, bits);
  }

  private intern(total: number, bits: readonly number[]): Packings {
    const hash = bits.reduce((mixed, word) => Math.imul(mixed ^ word, 0x9e3779b1) >> 2, total);
    const known = this.sets
      .get(hash)
      ?.find(
        (set) =>
          set.total === total &&
          set.bits.length === bits.length &&
          set.bits.every((word, w) => word === bits[w]),
      );
    if (known) return known;
    if ((this.words += bits.length + WORDS_OF_OVERHEAD) > MOST_WORDS) this.forget();
    let [optimum, lightest] = [this.cap, this.cap];
    for (const { loads } of this.members(total, bits)) {
      optimum = Math.min(optimum, loads[0]);
      lightest = Math.min(lightest, loads[loads.length - 1]);
    }
    const folded = bits.reduce((all, word) => all | word, 0);
    const packings = { total, bits, folded, optimum, lightest, after: [] };
    this.sets.set(hash, [...(this.sets.get(hash) ?? []), packings]);
    return packings;
  }

  private forget(): void {
    for (const bucket of this.sets.values()) for (const set of bucket) set.after = [];
    this.sets.clear();
    this.words = 0;
  }
}
