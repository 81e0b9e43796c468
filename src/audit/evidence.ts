/** Bounds on a ratio, each with the evidence for it. */
import type { ProblemBound } from '../../spec/claims/claim';
import type { Decimal } from '../../spec/model/decimal';
import type { Denominator } from '../../spec/model/denominator';
import type { Fraction } from '../../spec/model/fraction';
import type { Hypotheses } from '../../spec/model/instance';
import type { Announcement } from '../../proofs/kernel/game-announcement';
import { type Algorithm, FAMILIES } from '../algorithms/catalogue';
import type { AcceptedCertificate } from './certificates';
import { isAbout, satisfiesWhenScaled } from './implication';
import { algorithmOf, reachedBy } from './replay';

/** An algorithm's ratio is at most this. */
export interface CertifiedUpperBound {
  readonly ratio: Fraction;
  readonly algorithm: Algorithm;
  readonly certificate: AcceptedCertificate;
  /** The certificate's own instance, replayed: the ratio is at least that which it reaches. */
  readonly witness?: { readonly jobs: readonly Decimal[]; readonly ratio: Fraction };
}

/** Every algorithm's ratio is at least this. */
export interface CertifiedLowerBound {
  readonly ratio: Fraction;
  /** What the scheduler was told in the game. */
  readonly knowledge: Announcement;
  readonly certificate: AcceptedCertificate;
}

export const DECR = { pattern: 'non-increasing' } as const;

/** The bound that a certificate gives an algorithm here, if any. The optimum is never the smaller denominator. */
export const upperBoundFrom = (
  certificate: AcceptedCertificate,
  algorithm: Algorithm,
  given: Hypotheses,
  against: Denominator,
): CertifiedUpperBound | undefined => {
  const { file, verified } = certificate;
  if (verified.kind !== 'rule' || !isAbout(verified.statement, algorithm, given)) return undefined;
  const [{ goal }, jobs] = [verified.statement, verified.witness];
  if (goal.kind !== 'ratio' || (goal.against !== against && goal.against !== 'paper')) return undefined;
  const bound = { ratio: goal.ratio, algorithm, certificate };
  if (!jobs?.length || !satisfiesWhenScaled(given, jobs)) return bound;
  const ratio = reachedBy(algorithm, jobs, against);
  if (ratio.gt(goal.ratio)) throw new Error(`the kernel accepted ${file}, and its own witness refutes it`);
  return { ...bound, witness: { jobs, ratio } };
};

/**
 * The bound that a certificate gives every algorithm for Sum and a pattern, if any. A scheduler that was told more
 * only makes the bound stronger, and a ratio to the optimum is no larger than that to the paper's denominator.
 */
export const lowerBoundFrom = (
  certificate: AcceptedCertificate,
  problem: Pick<ProblemBound, 'machines' | 'pattern'>,
  against: Denominator,
): CertifiedLowerBound | undefined => {
  if (certificate.verified.kind !== 'adversary') return undefined;
  const { machines, knowledge, against: proved, ratio } = certificate.verified.statement;
  const isToldEnough =
    knowledge.sum !== undefined && ['decreasing', problem.pattern].includes(knowledge.pattern);
  return machines === problem.machines && isToldEnough && (proved === against || proved === 'optimum')
    ? { ratio, knowledge, certificate }
    : undefined;
};

/** The catalogue's algorithms that know Decr, and at most Sum besides. */
export const algorithmsForDecr = (machines: number): readonly Algorithm[] =>
  FAMILIES.filter(
    ({ knows, machines: { least, most } }) =>
      knows.pattern !== 'any' && !knows.max && least <= machines && machines <= most,
  ).map(({ id }) => algorithmOf({ algorithm: id, machines }));

/** Those with a rule, by the ratio that their specs promise. It proves nothing, and only says where to look. */
export const candidateAlgorithms = (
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
