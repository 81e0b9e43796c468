import type { Fraction } from '../../../spec/model/fraction';

const NO_LOAD_IS_ENOUGH = 2 ** 30 - 1;

/** The ratio that the adversary is to reach or, if `strict`, to pass. */
export class TargetRatio {
  private readonly caps = new Map<number, number>();

  constructor(
    private readonly machines: number,
    private readonly ratio: Fraction,
    private readonly strict: boolean,
  ) {}

  /** The largest makespan that misses the target. A divisor is the ratio's denominator times m. */
  cap(divisor: number): number {
    const known = this.caps.get(divisor);
    if (known !== undefined) return known;
    const scaled = this.ratio.n * BigInt(divisor) - (this.strict ? 0n : 1n);
    const cap = Math.min(Number(scaled / (this.ratio.d * BigInt(this.machines))), NO_LOAD_IS_ENOUGH) | 0;
    this.caps.set(divisor, cap);
    return cap;
  }
}
