/** Decides one statement: follows the rule job by job, shortest runs first, until no later job can break the goal. */
import type { Formula } from '../../../proofs/kernel/formula';
import { type Obligations, obligationsOf, type Stage } from '../../../proofs/kernel/obligations';
import type { Refutation } from '../../../proofs/kernel/refutation';
import type { RuleProof, StageProof } from '../../../proofs/kernel/rule-proof';
import type { RuleStatement } from '../../../proofs/kernel/statement';
import { LIMITS } from '../../../spec/model/limits';
import { type Budget, expired } from '../budget';
import { decide, type Decided, rowsOf } from './refute';
import type { Point } from './row';
import { origin, solve, type Vertex } from './simplex';

/** At `point`, the job of `stage` breaks the goal. */
export interface Counterexample {
  readonly kind: 'broken';
  readonly obligations: Obligations;
  readonly stage: Stage;
  readonly point: Point;
}

export type Attempt =
  { readonly kind: 'proved'; readonly proof: RuleProof } | Counterexample | { readonly kind: 'open' };

interface Pending {
  readonly stage: Stage;
  readonly vertex: Vertex;
  readonly settle: (proof: StageProof) => void;
}

const OPEN: Attempt = { kind: 'open' };

/** Past this many open stages the memory is better spent than the proof is likely. */
const MOST_PENDING = 200_000;

const refutationOf = (decided: Decided): Refutation | undefined =>
  decided.kind === 'refuted' ? decided.refutation() : undefined;

/** `mostJobs` is how many jobs may be followed one by one. The proof, if there is one, covers any number. */
export const prove = (
  statement: RuleStatement,
  { used, progress }: Budget,
  mostJobs: number = LIMITS.certificateJobs,
): Attempt => {
  let doing = 'job 1';
  // One case can take long, so progress is offered whenever the clock is read.
  const budget: Budget = { progress, used: () => (progress(() => doing), used()) };
  const obligations = obligationsOf(statement);
  const refute = (formula: Formula): Refutation | undefined =>
    refutationOf(decide(formula, origin(), budget));
  const start = refute(obligations.start);
  const end = obligations.end && refute(obligations.end);
  if (start === undefined || (obligations.end && end === undefined)) return OPEN;

  let run: StageProof = '';
  let level: Pending[] = [];
  const meet = (stage: Stage, from: Vertex, settle: Pending['settle']): void => {
    const solved = solve(from, rowsOf(stage.known));
    const vertex = solved.kind === 'vertex' ? solved : from;
    const closed = refutationOf(
      decide(solved.kind === 'vertex' ? obligations.ever(stage).known : stage.known, vertex, budget),
    );
    if (closed === undefined) level.push({ stage, vertex, settle });
    else settle(closed);
  };

  meet(obligations.first, origin(), (proof) => (run = proof));
  for (let job = 1; level.length > 0; job++) {
    if (job > mostJobs) return OPEN;
    const open = level;
    level = [];
    const nows: Refutation[] = [];
    for (const { stage, vertex } of open) {
      doing = `job ${job}: case ${nows.length + 1} of ${open.length}`;
      const now = decide(obligations.now(stage).known, vertex, budget);
      if (now.kind === 'solved') return { kind: 'broken', obligations, stage, point: now.point };
      if (now.kind === 'out-of-time') return OPEN;
      nows.push(now.refutation());
    }
    for (const [k, { stage, vertex, settle }] of open.entries()) {
      doing = `after job ${job}: case ${k + 1} of ${open.length}`;
      const next: StageProof[] = [];
      settle({ now: nows[k], next });
      obligations
        .next(stage)
        .forEach((following, path) => meet(following, vertex, (proof) => (next[path] = proof)));
      if (level.length > MOST_PENDING || expired(budget)) return OPEN;
    }
  }
  return { kind: 'proved', proof: { start, run, end } };
};
