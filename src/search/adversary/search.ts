/** Decides whether the adversary reaches a target from a position. */
import type { Clock } from './clock';
import { GAME_LIMITS, type Rules } from './game';
import type { Histories, History } from './history';
import { isFirstOfItsLoad, type Loads, placeInto } from './loads';
import { Memory, SAFE } from './memory';
import { Relaxation } from './relaxation';
import type { Target } from './target';

/** A position that took fewer steps is cheaper to settle again than to keep. */
const STEPS_WORTH_KEEPING = 200;

export class Search {
  private readonly relaxation: Relaxation;
  private readonly memory: Memory;
  /** For each number of jobs sent: room for the loads, and the reply that last held there. */
  private readonly scratch: readonly Loads[];
  private readonly lastHeld = new Int32Array(GAME_LIMITS.jobs + 1);

  constructor(
    private readonly rules: Rules,
    private readonly histories: Histories,
    private readonly clock: Clock,
    private target: Target,
  ) {
    this.relaxation = new Relaxation(rules, clock, target);
    this.memory = new Memory(rules.machines, histories);
    this.scratch = Array.from(this.lastHeld, () => new Int32Array(rules.machines));
  }

  /** Moves on to a higher target, and keeps what still holds. */
  raise(target: Target): void {
    this.target = target;
    this.relaxation.raise(target);
    this.memory.forgetWins();
  }

  /** How the instance ends, if the adversary has won already. */
  ending(history: History, loads: Loads): History | undefined {
    const makespan = loads[0];
    if (makespan <= this.target.cap(history.floor)) return undefined;
    return this.histories.ending(history, (floor) => makespan > this.target.cap(floor));
  }

  wins(history: History, loads: Loads): boolean {
    return this.ending(history, loads) !== undefined || this.winningJob(history, loads) !== SAFE;
  }

  /** A job after which the adversary wins whatever the reply, or `SAFE`. */
  winningJob(history: History, loads: Loads): number {
    const { atMost } = this.rules;
    if (this.relaxation.isSafe(loads, history.floor, history.count, history.top)) return SAFE;
    const known = this.memory.recall(history, loads);
    if (known !== undefined) return known;
    const before = this.clock.steps;
    let job = atMost[history.top];
    const harmless = this.relaxation.harmlessUpTo(loads, history.floor, history.count);
    while (job > harmless && !this.winsWith(history, loads, job)) job = atMost[job - 1];
    if (job <= harmless) job = SAFE;
    if (history.packings || this.clock.steps - before >= STEPS_WORTH_KEEPING)
      this.memory.record(history, loads, job);
    return job;
  }

  winsWith(history: History, loads: Loads, job: number): boolean {
    const { relaxation, memory, lastHeld } = this;
    const { machines } = this.rules;
    this.clock.tick();
    if (relaxation.isHarmless(loads, history.floor, history.count, history.top, job)) return false;
    const next = this.histories.after(history, job);
    if (next === undefined) return false;
    const { floor, count, top } = next;
    const reply = this.scratch[count];

    // One safe reply is enough, so look for one that is known before any is searched.
    if (next.packings || floor > history.floor)
      for (let j = 0; j < machines; j++) {
        if (!isFirstOfItsLoad(loads, j)) continue;
        placeInto(reply, loads, j, job);
        if (relaxation.isSafe(reply, floor, count, top)) return false;
        if (next.packings && memory.recall(next, reply) === SAFE) return false;
      }

    for (let turn = 0, first = lastHeld[count]; turn < machines; turn++) {
      const j = (first + turn) % machines;
      if (!isFirstOfItsLoad(loads, j) || this.wins(next, placeInto(reply, loads, j, job))) continue;
      lastHeld[count] = j;
      return false;
    }
    return true;
  }
}
