import type { SortedLoads } from './loads';

const MOST_BYTES = 2 ** 28;
const FIRST_SLOTS = 2 ** 10;

/**
 * A cache from loads and two tags to a pair of numbers. Keys are compared in full, so a hit is never false.
 * It forgets everything when it is full, and so a slot is good only until the next `store`.
 */
export class PositionCache {
  private readonly width: number;
  private cells: Int32Array;
  private mask = FIRST_SLOTS - 1;
  private used = 0;

  // A slot is: first, second, taken, tag, other tag, loads.
  constructor(private readonly machines: number) {
    this.width = machines + 5;
    this.cells = new Int32Array(FIRST_SLOTS * this.width);
  }

  /** The slot of a key, or the empty slot where it would go. Both numbers of an empty slot are 0. */
  find(loads: SortedLoads, tag: number, other: number): number {
    const { cells, width, machines, mask } = this;
    let hash = Math.imul(tag, 0x85ebca6b) ^ other;
    for (let j = 0; j < machines; j++) hash = Math.imul((hash ^ (hash >>> 15)) + loads[j], 0x9e3779b1);
    for (let index = (hash ^ (hash >>> 15)) & mask; ; index = (index + 1) & mask) {
      const slot = index * width;
      if (cells[slot + 2] === 0) return slot;
      let j = 0;
      while (j < machines && cells[slot + 5 + j] === loads[j]) j++;
      if (j === machines && cells[slot + 3] === tag && cells[slot + 4] === other) return slot;
    }
  }

  first(slot: number): number {
    return this.cells[slot];
  }

  second(slot: number): number {
    return this.cells[slot + 1];
  }

  store(loads: SortedLoads, tag: number, other: number, first: number, second: number): void {
    if (2 * this.used > this.mask) this.grow();
    const slot = this.find(loads, tag, other);
    const { cells } = this;
    this.used += 1 - cells[slot + 2];
    cells[slot] = first;
    cells[slot + 1] = second;
    cells[slot + 2] = 1;
    cells[slot + 3] = tag;
    cells[slot + 4] = other;
    for (let j = 0; j < this.machines; j++) cells[slot + 5 + j] = loads[j];
  }

  clearSeconds(): void {
    for (let slot = 0; slot < this.cells.length; slot += this.width) this.cells[slot + 1] = 0;
  }

  clear(): void {
    this.cells.fill(0);
    this.used = 0;
  }

  private grow(): void {
    const old = this.cells;
    if (2 * old.byteLength > MOST_BYTES) return this.clear();
    this.cells = new Int32Array(2 * old.length);
    this.mask = 2 * this.mask + 1;
    this.used = 0;
    const loads = new Int32Array(this.machines);
    for (let slot = 0; slot < old.length; slot += this.width) {
      if (old[slot + 2] === 0) continue;
      for (let j = 0; j < loads.length; j++) loads[j] = old[slot + 5 + j];
      this.store(loads, old[slot + 3], old[slot + 4], old[slot], old[slot + 1]);
    }
  }
}
