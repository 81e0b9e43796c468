/** The jobs that have no machine yet. Jobs of one size are one group, so no search tells them apart. */
export class Pool {
  /** The size of each group, largest first, and how many of its jobs are left. */
  readonly sizes: bigint[] = [];
  readonly counts: number[] = [];
  volume = 0n;
  jobs = 0;

  constructor(sorted: readonly bigint[]) {
    for (const size of sorted) {
      if (size !== this.sizes.at(-1)) {
        this.sizes.push(size);
        this.counts.push(0);
      }
      this.putBack(this.sizes.length - 1);
    }
  }

  take(group: number): void {
    this.counts[group]--;
    this.jobs--;
    this.volume -= this.sizes[group];
  }

  putBack(group: number): void {
    this.counts[group]++;
    this.jobs++;
    this.volume += this.sizes[group];
  }

  /** The size of each job that is left, largest first. */
  left(): readonly bigint[] {
    const sizes: bigint[] = [];
    this.counts.forEach((count, group) => {
      for (let copy = 0; copy < count; copy++) sizes.push(this.sizes[group]);
    });
    return sizes;
  }

  /** The first group of a size within `most`, whether or not any of it is left. */
  firstWithin(most: bigint): number {
    let [from, to] = [0, this.sizes.length];
    while (from < to) {
      const middle = (from + to) >> 1;
      if (this.sizes[middle] > most) from = middle + 1;
      else to = middle;
    }
    return from;
  }

  hasBetween(least: bigint, most: bigint): boolean {
    for (let group = this.firstWithin(most); group < this.sizes.length && this.sizes[group] >= least; group++)
      if (this.counts[group] > 0) return true;
    return false;
  }
}
