/**
 * A game that favours the adversary: it forgets which jobs made the loads, and so never learns that the
 * optimum has grown. Its positions are few, and a scheduler that is safe here is safe in the real game.
 */
import type { Clock } from './clock';
import { GAME_LIMITS, type Rules } from './game';
import { type Loads, placeInto } from './loads';
import { Table } from './table';
import type { Target } from './target';

export class Relaxation {
  /** For each position, the largest bound on the sizes that is known safe, and the least known not to be. */
  private readonly table: Table;
  private readonly scratch: readonly Loads[];

  constructor(
    private readonly rules: Rules,
    private readonly clock: Clock,
    private target: Target,
  ) {
    this.table = new Table(rules.machines);
    this.scratch = Array.from({ length: GAME_LIMITS.jobs }, () => new Int32Array(rules.machines));
  }

  /** What was safe under a lower target stays safe. */
  raise(target: Target): void {
    this.target = target;
    this.table.clearSeconds();
  }

  /**
   * Whether the scheduler surely misses the target, given that the denominator is at least `floor`,
   * that `sent` jobs came, and that no later one is larger than `top`.
   */
  isSafe(loads: Loads, floor: number, sent: number, top: number): boolean {
    return this.holds(loads, floor, this.target.cap(floor), sent, top, 0);
  }

  /** Whether some reply to `size` is safe. */
  isHarmless(loads: Loads, floor: number, sent: number, top: number, size: number): boolean {
    return this.answers(loads, floor, this.target.cap(floor), sent, top, size, 0);
  }

  /** A size up to which every job is known to be harmless. */
  harmlessUpTo(loads: Loads, floor: number, sent: number): number {
    const { rules, table } = this;
    return rules.ordered ? table.first(table.find(loads, floor, rules.jobs === Infinity ? 0 : sent)) : 0;
  }

  private answers(
    loads: Loads,
    floor: number,
    cap: number,
    sent: number,
    top: number,
    size: number,
    depth: number,
  ): boolean {
    const { machines, ordered, drop, volume } = this.rules;
    let raised = machines * size;
    if (volume === Infinity)
      raised = Math.max(
        raised,
        loads.reduce((a, b) => a + b, size),
      );
    if (raised > floor) [floor, cap] = [raised, this.target.cap(raised)];
    const nextTop = ordered ? size - drop : top;
    for (let j = 0; j < machines; j++) {
      if (loads[j] + size > cap || (j > 0 && loads[j] === loads[j - 1])) continue;
      const next = placeInto(this.scratch[depth], loads, j, size);
      if (this.holds(next, floor, cap, sent + 1, nextTop, depth + 1)) return true;
    }
    return false;
  }

  private holds(loads: Loads, floor: number, cap: number, sent: number, top: number, depth: number): boolean {
    const { machines, ordered, least, volume, jobs, atMost, above } = this.rules;
    if (loads[0] > cap) return false;
    let left = volume;
    for (let j = 0; j < machines; j++) left -= loads[j];
    if (left < top) top = left;
    if (top < least || sent >= jobs) return true;

    // To leave a job no machine, the adversary must overfill one and bring all others within `top` of the cap.
    let needed = cap + 1 - loads[machines - 1];
    for (let j = 0; j < machines - 1; j++) needed += Math.max(0, cap + 1 - top - loads[j]);
    if (needed > left || needed > (jobs - sent) * top) return true;
    if (depth === this.scratch.length) return false;

    const { table } = this;
    const count = jobs === Infinity ? 0 : sent;
    const slot = table.find(loads, floor, count);
    const safeUpTo = table.first(slot);
    const unsafeFrom = table.second(slot);
    if (top <= safeUpTo) return true;
    if (unsafeFrom !== 0 && top >= unsafeFrom) return false;

    this.clock.tick();
    if (ordered) {
      // A job bounds all later ones itself, so the least size that wins settles every `top`.
      for (let size = above[safeUpTo]; size <= top; size = above[size]) {
        if (this.answers(loads, floor, cap, sent, top, size, depth)) continue;
        table.store(loads, floor, count, size - 1, size);
        return false;
      }
    } else
      for (let size = atMost[top]; size > 0; size = atMost[size - 1]) {
        if (this.answers(loads, floor, cap, sent, top, size, depth)) continue;
        table.store(loads, floor, count, safeUpTo, top);
        return false;
      }
    table.store(loads, floor, count, top, unsafeFrom);
    return true;
  }
}
