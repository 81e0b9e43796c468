/** Bounds on a ratio, each with the evidence for it. */
import type { ProblemBound } from '../../spec/claims/claim';
import type { Denominator } from '../../spec/model/denominator';
import type { Fraction } from '../../spec/model/fraction';
import type { Hypotheses } from '../../spec/model/instance';
import { type Algorithm, FAMILIES } from '../algorithms/catalogue';
import type { Accepted, Certificates } from './certificates';
import { gameFile, ratioFile } from './files';
import { lowerBoundFrom, satisfiesWhenScaled, upperBoundFrom } from './implication';
import { algorithmOf, ratioOfReplay, type Replay, replay } from './replay';

/** An algorithm's ratio is at most this. */
export interface Guaranteed {
  readonly ratio: Fraction;
  readonly algorithm: string;
  readonly certificate: Accepted;
  /** The certificate's own instance, replayed: the ratio is at least that which it reaches. */
  readonly witness?: { readonly replay: Replay; readonly ratio: Fraction };
}

/** Every algorithm's ratio is at least this. */
export interface Forced {
  readonly ratio: Fraction;
  readonly certificate: Accepted;
}

export const guaranteed = (
  certificates: Certificates,
  file: string,
  algorithm: Algorithm,
  given: Hypotheses,
  against: Denominator,
): Guaranteed | undefined =>
  certificates.consult(file, (certificate) => {
    const { verified } = certificate;
    if (verified.kind !== 'rule') return undefined;
    const ratio = upperBoundFrom(verified.statement, algorithm, given, against);
    if (!ratio) return undefined;
    const bound = { ratio, algorithm: algorithm.id, certificate };
    if (!verified.witness || !satisfiesWhenScaled(given, verified.witness)) return bound;
    const run = replay(algorithm, verified.witness);
    const reached = ratioOfReplay(run, against);
    if (reached.gt(ratio)) throw new Error(`the kernel accepted ${file}, and its own witness refutes it`);
    return { ...bound, witness: { replay: run, ratio: reached } };
  });

export const guaranteedAlways = (
  certificates: Certificates,
  algorithm: Algorithm,
  against: Denominator,
): Guaranteed | undefined =>
  guaranteed(
    certificates,
    ratioFile(algorithm.id, algorithm.spec.machines, against),
    algorithm,
    { pattern: 'non-increasing' },
    against,
  );

export const forced = (
  certificates: Certificates,
  problem: Omit<ProblemBound, 'ratio'>,
  against: Denominator,
): Forced | undefined =>
  certificates.consult(gameFile(problem, against), (certificate) => {
    const { verified } = certificate;
    const ratio = verified.kind === 'adversary' && lowerBoundFrom(verified.statement, problem, against);
    return ratio ? { ratio, certificate } : undefined;
  });

/** The catalogue's algorithms that know Decr, and at most Sum besides. */
export const algorithmsForDecr = (machines: number): readonly Algorithm[] =>
  FAMILIES.filter(
    ({ knows, machines: { least, most } }) =>
      knows.includes('decreasing') && !knows.includes('max') && least <= machines && machines <= most,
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
