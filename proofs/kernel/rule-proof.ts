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

const Parts = closed({ start: t.unknown, run: t.unknown }, { end: t.unknown });
const Unrolled = closed({ now: t.unknown, next: t.UnknownArray });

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
    const parts = decode(Parts, proof);
    const { start, run, end } = parts._tag === 'Right' ? parts.right : reject('proof', parts.left.message);
    checkRefutation(obligations.start, start, 'proof.start');
    checkStage(obligations, obligations.first, run, 'proof.run');
    if (obligations.end) checkRefutation(obligations.end, end, 'proof.end');
  });
