/** Bounds on a ratio, each with the evidence for it. */
import type { ProblemBound } from '../../spec/claims/claim';
import type { Decimal } from '../../spec/model/decimal';
import type { Denominator } from '../../spec/model/denominator';
import type { Fraction } from '../../spec/model/fraction';
import type { Hypotheses } from '../../spec/model/instance';
import type { Announcement } from '../../proofs/kernel/game-announcement';
import { type Algorithm, FAMILIES } from '../algorithms/catalogue';
import type { AcceptedCertificate } from './certificates';
import { lowerBoundFrom, satisfiesWhenScaled, upperBoundFrom } from './implication';
import { algorithmOf, reachedBy } from './replay';

/** An algorithm's ratio is at most this. */
export interface Guaranteed {
  readonly ratio: Fraction;
  readonly algorithm: Algorithm;
  readonly certificate: AcceptedCertificate;
  /** The certificate's own instance, replayed: the ratio is at least that which it reaches. */
  readonly witness?: { readonly jobs: readonly Decimal[]; readonly ratio: Fraction };
}

/** Every algorithm's ratio is at least this. */
export interface Forced {
  readonly ratio: Fraction;
  /** What the scheduler was told in the game. */
  readonly knowledge: Announcement;
  readonly certificate: AcceptedCertificate;
}

export const DECR: Hypotheses = { pattern: 'non-increasing' };

/** The bound that a certificate gives an algorithm under these hypotheses, if it gives one. */
export const guaranteedBy = (
  certificate: AcceptedCertificate,
  algorithm: Algorithm,
  given: Hypotheses,
  against: Denominator,
): Guaranteed | undefined => {
  const { file, verified } = certificate;
  if (verified.kind !== 'rule') return undefined;
  const ratio = upperBoundFrom(verified.statement, algorithm, given, against);
  if (!ratio) return undefined;
  const bound = { ratio, algorithm, certificate };
  const { witness } = verified;
  if (!witness || witness.length === 0 || !satisfiesWhenScaled(given, witness)) return bound;
  const reached = reachedBy(algorithm, witness, against);
  if (reached.gt(ratio)) throw new Error(`the kernel accepted ${file}, and its own witness refutes it`);
  return { ...bound, witness: { jobs: witness, ratio: reached } };
};

/** The bound that a certificate gives every algorithm for Sum and a pattern, if it gives one. */
export const forcedBy = (
  certificate: AcceptedCertificate,
  problem: Pick<ProblemBound, 'machines' | 'pattern'>,
  against: Denominator,
): Forced | undefined => {
  const { verified } = certificate;
  if (verified.kind !== 'adversary') return undefined;
  const ratio = lowerBoundFrom(verified.statement, problem, against);
  return ratio && { ratio, knowledge: verified.statement.knowledge, certificate };
};

/** The catalogue's algorithms that know Decr, and at most Sum besides. */
export const algorithmsForDecr = (machines: number): readonly Algorithm[] =>
  FAMILIES.filter(
    ({ knows, machines: { least, most } }) =>
      knows.pattern !== 'any' && !knows.max && least <= machines && machines <= most,
  ).map(({ id }) => algorithmOf({ algorithm: id, machines }));

/** Those with a rule, by the ratio that their specs promise. It proves nothing, and only says where to look. */
export const contenders = (
  machines: number,
  against: Denominator,
): readonly { readonly algorithm: Algorithm; readonly promised: Fraction }[] =>
  algorithmsForDecr(machines)
    .flatMap((algorithm) => {
      const { rule, guarantees } = algorithm.spec;
      const promised = guarantees.find((guarantee) => guarantee.against === against)?.bound.value;
      return rule && promised ? { algorithm, promised } : [];
    })
    .sort((a, b) => a.promised.compare(b.promised));
