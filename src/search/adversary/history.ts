/** The adversary's side of a position: what it has sent, what it may send, and how it may end. */
import type { Leaf } from '../../../proofs/kernel/game-format';
import { limitReached, raise } from '../../../spec/model/failure';
import type { Clock } from './clock';
import { GAME_LIMITS, type Rules } from './game';
import { canList } from './layers';
import { Packer } from './pack';
import { includes, type Packings, PackingSets } from './packings';

export interface History {
  readonly earlier: History | undefined;
  readonly job: number;
  readonly count: number;
  readonly total: number;
  /** The promised Max, while it is still to come, and else 0. The next three fields count it as sent. */
  readonly owed: number;
  readonly largest: number;
  /** The optimum, or any bound above it that is at most Sum/m. It is 0 where no rule asks for it. */
  readonly optimum: number;
  /** The loads of all schedules where they can be listed, and else those of one that ends by `optimum`. */
  readonly packings: Packings | undefined;
  readonly packed: readonly number[];
  /** The denominator if the instance ended here. Later jobs can only raise it. */
  readonly floor: number;
  /** No later job is larger. */
  readonly top: number;
  /** The same for the same jobs in any order. */
  readonly fingerprint: number;
}

export const jobsOf = (history: History): number[] => {
  const jobs: number[] = [];
  for (let h = history; h.earlier; h = h.earlier) jobs.push(h.job);
  return jobs.reverse();
};

const largestFirst = (a: number, b: number): number => b - a;

const haveSameJobs = (one: History, other: History, ordered: boolean): boolean => {
  if (!ordered) return jobsOf(one).sort(largestFirst).join() === jobsOf(other).sort(largestFirst).join();
  let [a, b]: (History | undefined)[] = [one, other];
  while (a && b && a !== b && a.job === b.job) {
    a = a.earlier;
    b = b.earlier;
  }
  return a === b;
};

export class Histories {
  private readonly packer: Packer;
  private readonly sets: PackingSets | undefined;
  /** Whether an optimum below the promised one can always be made up, at no cost to the ratio. */
  private readonly paddable: boolean;
  readonly start: History;

  constructor(
    private readonly rules: Rules,
    private readonly clock: Clock,
  ) {
    const { machines, against, ordered, drop, sum, max = 0, optimum, most, volume, jobs, atMost } = rules;
    const cap = optimum ?? Math.min(volume, jobs * most);
    const matters = optimum !== undefined || (against === 'optimum' && !ordered);
    this.packer = new Packer(machines, clock);
    this.sets = matters && canList(machines, cap) ? new PackingSets(machines, cap) : undefined;
    this.paddable =
      optimum === undefined ||
      sum === machines * optimum ||
      (sum === undefined && against === 'optimum' && jobs === Infinity && drop === 0 && atMost[1] === 1);
    const promised = against === 'optimum' ? (optimum ?? 0) : 0;
    const possible = max <= most && (sum ?? 0) <= machines * (optimum ?? Infinity);
    this.start = {
      earlier: undefined,
      job: 0,
      count: 0,
      total: 0,
      owed: max,
      largest: max,
      optimum: max,
      packings: possible && max > 0 ? this.sets?.after(this.sets.empty, max) : this.sets?.empty,
      packed: Array.from({ length: machines }, (_, j) => (j === 0 ? max : 0)),
      floor: Math.max(sum ?? 1, machines * Math.max(max, promised)),
      top: possible ? most : 0,
      fingerprint: 0,
    };
  }

  /** The history after one more job of at most `top`, unless that plainly breaks a promise. */
  after(history: History, job: number): History | undefined {
    const { machines, against, ordered, drop, sum, smallJobs, least, most, volume, jobs } = this.rules;
    const promised = this.rules.optimum;
    const pays = job === history.owed;
    const owed = pays ? 0 : history.owed;
    const count = history.count + 1;
    const total = history.total + job;
    const left = volume - total - owed;
    const slots = jobs - count - Math.sign(owed);
    let top = ordered ? job - drop : most;
    if (left < 0 || slots < 0 || owed > top) return undefined;
    if (sum !== undefined && !smallJobs && left > 0 && left > top * Math.min(slots, Math.floor(left / least)))
      return undefined;
    if (count > GAME_LIMITS.jobs)
      raise(limitReached(`a play is longer than the limit of ${GAME_LIMITS.jobs} jobs: give --jobs`));

    let { packings, packed, optimum } = history;
    if (!pays && packings) {
      if (promised !== undefined && packings.lightest + job > promised) return undefined;
      packings = this.sets?.after(packings, job);
      optimum = packings?.optimum ?? 0;
    } else if (!pays && this.needsOptimum()) {
      packed = this.repacked(history, job, owed);
      for (let j = 0; j < machines; j++) if (packed[j] > optimum) optimum = packed[j];
    }
    if (promised !== undefined && optimum > promised) return undefined;

    if (promised !== undefined && packings) top = Math.min(top, promised - packings.lightest);
    top = Math.max(owed, slots === 0 ? 0 : Math.min(top, left));
    const largest = Math.max(history.largest, job);
    const floor = Math.max(history.floor, total + owed, machines * (against === 'paper' ? largest : optimum));
    const mixed = Math.imul(job, 0x9e3779b1);
    const fingerprint = (history.fingerprint + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) & 0x3fffffff;
    return {
      earlier: history,
      job,
      count,
      total,
      owed,
      largest,
      optimum,
      packings,
      packed,
      floor,
      top,
      fingerprint,
    };
  }

  /** Histories that `outdoes` may relate have the same family. */
  family({ packings, owed, fingerprint }: History): number {
    return packings ? owed : fingerprint;
  }

  /** Whether, at the same loads and in one family, all that wins after `other` also wins after `history`. */
  outdoes(history: History, other: History): boolean {
    const [wide, narrow] = [history.packings, other.packings];
    if (wide === undefined || narrow === undefined) return haveSameJobs(history, other, this.rules.ordered);
    return (
      includes(wide, narrow) &&
      history.top >= other.top &&
      history.floor <= other.floor &&
      (history.count <= other.count || this.rules.jobs === Infinity) &&
      (this.paddable || includes(narrow, wide))
    );
  }

  /** A way to go on until every promise is kept, with a denominator that is acceptable, as all smaller ones are. */
  ending(history: History, acceptable: (floor: number) => boolean, bound = Infinity): History | undefined {
    if (!acceptable(history.floor)) return undefined;
    if (this.isComplete(history)) return history;
    this.clock.tick();
    const { atMost } = this.rules;
    // No reply matters any more, so the jobs may as well come largest first.
    const least = Math.max(1, history.owed);
    for (let job = atMost[Math.min(history.top, bound)]; job >= least; job = atMost[job - 1]) {
      const next = this.after(history, job);
      const end = next && this.ending(next, acceptable, job);
      if (end) return end;
    }
    return undefined;
  }

  /** The leaf at which the adversary, having sent `history`, goes on to `end`. */
  leaf(history: History, end: History): Leaf {
    const jobs = jobsOf(end);
    const order = jobs.map((_, k) => k).sort((a, b) => jobs[b] - jobs[a]);
    const sizes = order.map((k) => jobs[k]);
    // Where no rule asked for the optimum, the first schedule will do.
    this.packer.makespan(sizes, this.needsOptimum() ? end.optimum : end.total);
    const packing = jobs.map(() => 0);
    order.forEach((k, i) => (packing[k] = this.packer.machines[i] + 1));
    return { rest: jobs.slice(history.count).map(BigInt), packing };
  }

  /** Most jobs fit on the lightest machine of the schedule that is at hand, and then no search is needed. */
  private repacked(history: History, job: number, owed: number): readonly number[] {
    const { machines, ordered, sum = 0 } = this.rules;
    const { packed } = history;
    const enough = Math.max(history.optimum, Math.floor(sum / machines));
    let lightest = 0;
    for (let j = 1; j < machines; j++) if (packed[j] < packed[lightest]) lightest = j;
    if (packed[lightest] + job <= enough) {
      const raised = packed.slice();
      raised[lightest] += job;
      return raised;
    }
    const sizes = jobsOf(history);
    sizes.push(job);
    if (owed > 0) sizes.push(owed);
    if (!ordered) sizes.sort(largestFirst);
    this.packer.makespan(sizes, enough);
    return this.packer.packed.slice();
  }

  private needsOptimum(): boolean {
    return this.rules.against === 'optimum' || this.rules.optimum !== undefined;
  }

  /** Whether the instance may end here. */
  isComplete({ count, total, owed, optimum }: History): boolean {
    const { machines, sum, smallJobs, optimum: promised } = this.rules;
    return (
      count > 0 &&
      owed === 0 &&
      (sum === undefined || smallJobs || total === sum) &&
      (promised === undefined || optimum === promised || sum === machines * promised)
    );
  }
}
