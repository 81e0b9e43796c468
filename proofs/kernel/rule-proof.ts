import * as t from 'io-ts';
import { closed, decode } from '../../spec/model/codec';
import { attempt, limitReached, raise, type Result } from '../../spec/model/failure';
import { LIMITS } from '../../spec/model/limits';
import { type Obligations, obligationsOf, type Stage, type Supposition } from './obligations';
import { checkRefutation, type Refutation, reject } from './refutation';
import type { RuleStatement } from './statement';
import { stepsOf } from './steps';

/** Either no job from here on is the culprit, or this one is not and the argument goes on at each next stage. */
export type StageProof = Refutation | { readonly now: Refutation; readonly next: readonly StageProof[] };

export interface RuleProof {
  readonly start: Refutation;
  readonly run: StageProof;
  readonly end?: Refutation;
}

const Parts = closed({ start: t.unknown, run: t.unknown }, { end: t.unknown, sums: t.array(t.string) });
const Unrolled = closed({ now: t.unknown, next: t.UnknownArray });

/** Changes what stands in the place of each sum of a stage's proof. */
export const mapSums = (proof: unknown, change: (sum: unknown) => unknown): unknown => {
  const inside = (part: unknown): unknown => mapSums(part, change);
  if (t.UnknownArray.is(proof)) return proof.map((part, k) => (k === 0 ? part : inside(part)));
  if (!t.UnknownRecord.is(proof)) return change(proof);
  return Array.isArray(proof.next)
    ? { ...proof, now: inside(proof.now), next: proof.next.map(inside) }
    : proof;
};

/** The parts of a proof. In `run`, a number in the place of a sum stands for that entry of `sums`. */
export const readRuleProof = (proof: unknown): Partial<Record<keyof RuleProof, unknown>> => {
  const parts = decode(Parts, proof);
  const {
    start,
    run,
    end,
    sums = [],
  } = parts._tag === 'Right' ? parts.right : reject('proof', parts.left.message);
  return { start, end, run: mapSums(run, (sum) => (typeof sum === 'number' ? sums[sum] : sum)) };
};

const checkStage = (obligations: Obligations, stage: Stage, proof: unknown, place: string): void => {
  const refute = (supposed: Supposition, refutation: unknown, where: string): void =>
    checkRefutation(supposed.known, refutation, where, stepsOf(obligations, supposed));
  if (!t.UnknownRecord.is(proof)) return refute(obligations.ever(stage), proof, place);
  if (stage.arrival.index > LIMITS.certificateJobs)
    raise(limitReached(`the proof follows more than the limit of ${LIMITS.certificateJobs} jobs`));
  const parts = decode(Unrolled, proof);
  const { now, next } = parts._tag === 'Right' ? parts.right : reject(place, parts.left.message);
  refute(obligations.now(stage), now, `${place}.now`);
  const stages = obligations.next(stage);
  if (next.length !== stages.length)
    reject(place, `${next.length} of the ${stages.length} paths of the rule are given`);
  stages.forEach((following, k) => checkStage(obligations, following, next[k], `${place}.${k}`));
};

export const checkRuleProof = (statement: RuleStatement, proof: unknown): Result<void> =>
  attempt(() => {
    const obligations = obligationsOf(statement);
    const { start, run, end } = readRuleProof(proof);
    checkRefutation(obligations.start, start, 'proof.start');
    checkStage(obligations, obligations.first, run, 'proof.run');
    if (obligations.end) checkRefutation(obligations.end, end, 'proof.end');
  });
