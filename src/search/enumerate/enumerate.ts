/**
 * Tries an algorithm on every whole-number instance up to a Sum. A quick filter picks the few instances that could
 * change the result, and those are replayed through the fold and the spec.
 */
import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import type { NamedInvariant } from '../../../spec/algorithms/invariant';
import { badInput, limitReached, type Result } from '../../../spec/model/failure';
import { combineKnowledge, type Knowledge, NOTHING } from '../../../spec/model/knowledge';
import { LIMITS } from '../../../spec/model/limits';
import { count } from '../../../spec/model/text';
import type { Algorithm } from '../../algorithms/catalogue';
import { type Budget, expired, UNLIMITED } from '../budget';
import { Filter } from './filter';
import { InstanceReplayer } from './replay';
import { emptySlots, jobsIn, SLOT } from './slots';
import { reads, walker } from './walk';

const { SUM, LEAST } = SLOT;

export interface EnumerationRequest {
  readonly maxSum: number;
  /** Promises beyond the algorithm's own, which leave fewer instances. */
  readonly knows?: Knowledge;
  /** So many instances are replayed whatever the filter says, and after them a thin sample. */
  readonly replayFirst?: number;
}

export interface CheckedInvariant extends NamedInvariant {
  /** False for the paper's own invariants, of which some are known to be false. */
  readonly required: boolean;
  /** An instance of least Sum that breaks it. */
  readonly brokenBy?: readonly number[];
}

export interface Enumeration extends Pick<InstanceReplayer, 'worst' | 'replayed'> {
  readonly knows: Knowledge;
  readonly maxSum: number;
  /** Less than `maxSum` if the time ran out. */
  readonly completeUpTo: number;
  readonly instances: number;
  readonly invariants: readonly CheckedInvariant[];
}

const [REPLAY_FIRST, REPLAY_EVERY] = [1_000, 20_011];

const tryAll = (
  algorithm: Algorithm,
  { maxSum, replayFirst = REPLAY_FIRST }: EnumerationRequest,
  budget: Budget,
): Enumeration => {
  const { spec, knows } = algorithm;
  const [replay, filter] = [new InstanceReplayer(algorithm), new Filter(spec)];
  const [slots, choices] = [emptySlots(spec.machines), new Int32Array(maxSum)];
  const toldLeast = reads(algorithm, 'least');
  let [instances, completeUpTo] = [0, 0];

  const pause = (): void => {
    budget.progress(() => `Sum ${slots[SUM]}, ${count(instances, 'instance')}`);
    visitor.stopped = expired(budget);
  };
  const arrive = (moves: number, suspect: boolean): void => {
    instances++;
    const needed = filter.needsReplay(slots, moves) || suspect;
    if (!needed && instances > replayFirst && instances % REPLAY_EVERY !== 0) return;
    const jobs = jobsIn(slots);
    replay.check(jobs, Array.from(choices.subarray(0, jobs.length)), toldLeast ? slots[LEAST] : undefined);
    filter.forget((invariant) => replay.broken.has(invariant));
    pause();
  };
  const visitor = { slots, choices, filter, arrive, pause, stopped: false };

  const walk = walker(algorithm, visitor);
  for (let sum = 1; sum <= maxSum && !visitor.stopped; sum++) {
    walk(sum);
    if (!visitor.stopped) completeUpTo = sum;
  }
  const invariants = [...replay.required, ...spec.invariants].map((one) => ({
    name: one.name,
    sentence: one.sentence,
    place: one.place,
    required: replay.required.includes(one),
    brokenBy: replay.broken.get(one),
  }));
  const { replayed, worst } = replay;
  return { knows, maxSum, completeUpTo, instances, replayed, worst, invariants };
};

export const enumerate = (
  algorithm: Algorithm,
  request: EnumerationRequest,
  budget: Budget = UNLIMITED,
): Result<Enumeration> => {
  const { maxSum } = request;
  if (!Number.isInteger(maxSum) || maxSum < 1)
    return E.left(badInput('the largest Sum must be a whole number from 1'));
  if (maxSum > LIMITS.enumeratedSum)
    return E.left(limitReached(`Sum ${maxSum} is past the limit of ${LIMITS.enumeratedSum}`));
  return pipe(
    combineKnowledge(algorithm.knows, request.knows ?? NOTHING),
    E.map((knows) => tryAll({ ...algorithm, knows }, request, budget)),
  );
};
