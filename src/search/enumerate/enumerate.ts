/** Walks every whole-number instance up to a Sum. The filter passes few of them on, and the judge has the last word. */
import * as E from 'fp-ts/Either';
import type { Named } from '../../../spec/algorithms/invariant';
import { badInput, limitReached, type Result } from '../../../spec/model/failure';
import type { Pattern } from '../../../spec/model/instance';
import { LIMITS } from '../../../spec/model/limits';
import { REMEMBERED_JOBS } from '../../../spec/rule/syntax';
import type { Algorithm } from '../../algorithms/catalogue';
import { type Budget, expired, UNLIMITED } from '../budget';
import { emptySlots, INDEX, JOBS, LOADS, SIZE, SUM } from './compile';
import { type Chooser, chooserOf } from './chooser';
import { Replay } from './replay';
import { FELL, type WalkedInstance, ROSE, Filter, sizesOf, STAYED } from './filter';

export interface EnumerationRequest {
  readonly maxSum: number;
  /** By default, every order of arrival that the algorithm admits. */
  readonly pattern?: Pattern;
  /** So many instances go before the judge whatever the filter says, and after them a thin sample. */
  readonly replayFirst?: number;
}

export interface CheckedInvariant extends Named {
  /** False for the paper's own invariants, of which some are known to be false. */
  readonly required: boolean;
  /** An instance of least Sum that breaks it. */
  readonly brokenBy?: readonly number[];
}

export interface Enumeration extends Pick<Replay, 'worst' | 'replayed'> {
  readonly pattern: Pattern;
  readonly maxSum: number;
  /** Less than `maxSum` if the time ran out. */
  readonly completeUpTo: number;
  readonly instances: number;
  readonly invariants: readonly CheckedInvariant[];
}

const [REPLAY_FIRST, REPLAY_EVERY] = [1_000, 20_011];

const walk = (
  algorithm: Algorithm,
  { maxSum, pattern, replayFirst = REPLAY_FIRST }: EnumerationRequest & { pattern: Pattern },
  budget: Budget,
): Enumeration => {
  const { spec } = algorithm;
  const [replay, filter, start] = [new Replay(algorithm), new Filter(spec), chooserOf(algorithm)];
  const [slots, jobs, choices] = [emptySlots(spec.machines), new Int32Array(maxSum), new Int32Array(maxSum)];
  const current: WalkedInstance = { slots, jobs, length: 0, largest: 0, moves: 0, suspect: false };
  let [instances, stopped] = [0, false];

  const arrive = (): void => {
    instances++;
    if (!filter.needsReplay(current) && instances > replayFirst && instances % REPLAY_EVERY !== 0) return;
    replay.check(sizesOf(current), Array.from(choices.subarray(0, current.length)));
    filter.forget((invariant) => replay.broken.has(invariant));
    budget.progress(() => `Sum ${slots[SUM]}, ${instances.toLocaleString('en-US')} instances`);
    stopped = expired(budget);
  };

  /** The least size for the next job from which the instance can still be finished. */
  const leastSize = (left: number, before: number): number => {
    if (pattern === 'decreasing') return Math.ceil((Math.sqrt(8 * left + 1) - 1) / 2);
    return pattern === 'equal' && before > 0 ? before : 1;
  };

  /** Every way to go on from `placed` jobs. The largest size is `current.largest`, and is `awaited` until it comes. */
  const extend = (
    choose: Chooser,
    placed: number,
    left: number,
    awaited: number,
    moves: number,
    suspect: boolean,
  ): void => {
    const before = placed === 0 ? 0 : jobs[placed - 1];
    const ordered = pattern !== 'any';
    const least = ordered && placed === 0 ? current.largest : leastSize(left, before);
    const most = !ordered || placed === 0 ? current.largest : pattern === 'decreasing' ? before - 1 : before;
    for (let size = Math.min(most, left); size >= least && !stopped; size--) {
      const stillAwaited = size === awaited ? 0 : awaited;
      if (left - size < stillAwaited) continue;
      jobs[placed] = slots[SIZE] = size;
      slots[INDEX] = placed + 1;
      if (placed < REMEMBERED_JOBS) slots[JOBS + placed + 1] = size;
      const machine = (choices[placed] = choose(slots));
      const moved = placed === 0 ? 0 : moves | (size > before ? ROSE : size < before ? FELL : STAYED);
      slots[LOADS + machine] += size;
      const failed = suspect || filter.failsAfterStep(slots, moved);
      if (size < left) extend(choose, placed + 1, left - size, stillAwaited, moved, failed);
      else {
        current.length = placed + 1;
        current.moves = moved;
        current.suspect = failed;
        arrive();
      }
      slots[LOADS + machine] -= size;
    }
    if (placed < REMEMBERED_JOBS) slots[JOBS + placed + 1] = 0;
  };

  let completeUpTo = 0;
  for (let sum = 1; sum <= maxSum && !stopped; sum++) {
    slots[SUM] = sum;
    for (current.largest = sum; current.largest >= 1 && !stopped; current.largest--)
      extend(start(sum, current.largest), 0, sum, current.largest, 0, false);
    if (!stopped) completeUpTo = sum;
  }
  const invariants = [...replay.required, ...spec.invariants].map((one) => ({
    name: one.name,
    sentence: one.sentence,
    place: one.place,
    required: replay.required.includes(one),
    brokenBy: replay.broken.get(one),
  }));
  return {
    pattern,
    maxSum,
    completeUpTo,
    instances,
    replayed: replay.replayed,
    worst: replay.worst,
    invariants,
  };
};

export const enumerate = (
  algorithm: Algorithm,
  request: EnumerationRequest,
  budget: Budget = UNLIMITED,
): Result<Enumeration> => {
  const ordered = algorithm.knows.pattern !== 'any';
  const { maxSum, pattern = ordered ? 'non-increasing' : 'any' } = request;
  if (ordered && pattern === 'any')
    return E.left(badInput(`${algorithm.id} takes only sizes that never rise, not any order`));
  if (!Number.isInteger(maxSum) || maxSum < 1)
    return E.left(badInput('the largest Sum must be a whole number from 1'));
  if (maxSum > LIMITS.enumeratedSum)
    return E.left(limitReached(`Sum ${maxSum} is past the limit of ${LIMITS.enumeratedSum}`));
  return E.right(walk(algorithm, { ...request, pattern }, budget));
};
