/** From evidence to a verdict. Nothing here knows in advance how a claim comes out. */
import type {
  Claim,
  ForEveryM,
  HardInstance,
  LoadClaim,
  ProblemBound,
  Statement,
  UpperBound,
} from '../../spec/claims/claim';
import { type Denominator, optimumByDefinition, paperBound, ratioOf } from '../../spec/model/denominator';
import { type Fraction, toFraction } from '../../spec/model/fraction';
import type { Instance } from '../../spec/model/instance';
import {
  candidateAlgorithms,
  DECR,
  type CertifiedLowerBound,
  lowerBoundFrom,
  type CertifiedUpperBound,
  upperBoundFrom,
} from './evidence';
import type { AcceptedCertificate, Certificates } from './certificates';
import { gameFile, invariantFile, ratioFile, upperBoundFile } from './files';
import { impliesInvariant } from './implication';
import { algorithmOf, type Replay } from './replay';
import { findCounterexample, type SearchExtent } from './search';

export const VERDICTS = ['proved', 'refuted', 'unrefuted'] as const;
type Verdict = (typeof VERDICTS)[number];

type Evidence =
  | { readonly kind: 'counterexample'; readonly replay: Replay }
  | { readonly kind: 'certificate'; readonly certificate: AcceptedCertificate }
  /** Every schedule of the instance was tried, and the best has this ratio. */
  | { readonly kind: 'all-schedules'; readonly instance: Instance; readonly ratio: Fraction }
  | { readonly kind: 'search'; readonly searched: SearchExtent }
  /** A claim for every m is proved for these, and for no others. */
  | {
      readonly kind: 'cases';
      readonly cases: readonly { machines: number; certificate: AcceptedCertificate }[];
    }
  | { readonly kind: 'none' };

export interface Judgement {
  readonly verdict: Verdict;
  readonly evidence: Evidence;
  /** What does hold, under the claim's own hypotheses. */
  readonly upperBound?: CertifiedUpperBound;
  readonly lowerBound?: CertifiedLowerBound;
  /** The m at which a claim for every m fails. */
  readonly machines?: number;
}

interface Context {
  readonly claim: Claim;
  readonly against: Denominator;
  readonly certificates: Certificates;
}

const byCertificate = (verdict: Verdict, certificate: AcceptedCertificate): Judgement => ({
  verdict,
  evidence: { kind: 'certificate', certificate },
});

const bySearch = (statement: UpperBound | LoadClaim, against: Denominator): Judgement => {
  const found = findCounterexample(statement, against);
  return 'counterexample' in found
    ? { verdict: 'refuted', evidence: { kind: 'counterexample', replay: found.counterexample } }
    : { verdict: 'unrefuted', evidence: { kind: 'search', searched: found.searched } };
};

const judgeUpperBound = (statement: UpperBound, { claim, against, certificates }: Context): Judgement => {
  const file = upperBoundFile(claim, statement, against);
  const bound = certificates.consult(file, (certificate) =>
    upperBoundFrom(certificate, algorithmOf(statement), statement.given, against),
  );
  if (bound?.ratio.lte(statement.ratio))
    return { ...byCertificate('proved', bound.certificate), upperBound: bound };
  const judgement = bySearch(statement, against);
  if (bound && judgement.verdict === 'unrefuted')
    certificates.complain(file, 'its ratio is too large for the claim');
  return { ...judgement, upperBound: bound };
};

/** A false invariant has no certificate, so a file is missed only if the search finds nothing either. */
const judgeLoads = (statement: LoadClaim, { claim, against, certificates }: Context): Judgement => {
  const file = invariantFile(claim);
  const searched = certificates.store.list('claims').includes(file)
    ? undefined
    : bySearch(statement, against);
  if (searched?.verdict === 'refuted') return searched;
  const proved = certificates.consult(file, (certificate) =>
    certificate.verified.kind === 'rule' &&
    impliesInvariant(certificate.verified.statement, algorithmOf(statement), statement.invariant)
      ? byCertificate('proved', certificate)
      : undefined,
  );
  return proved ?? searched ?? bySearch(statement, against);
};

/** An adversary shows that a ratio is out of reach, and an algorithm that it is within reach. */
const judgeProblem = (statement: ProblemBound, { against, certificates }: Context): Judgement => {
  const isLowerBound = statement.kind === 'lower-bound';
  const isOutOfReach = (ratio: Fraction): boolean =>
    isLowerBound ? ratio.gte(statement.ratio) : ratio.gt(statement.ratio);
  const best = candidateAlgorithms(statement.machines, against).at(0);
  const upper =
    best && !isOutOfReach(best.promised)
      ? certificates.consult(ratioFile(best.algorithm.id, statement.machines, against), (certificate) =>
          upperBoundFrom(certificate, best.algorithm, DECR, against),
        )
      : undefined;
  if (upper && !isOutOfReach(upper.ratio))
    return { ...byCertificate(isLowerBound ? 'refuted' : 'proved', upper.certificate), upperBound: upper };
  const lower = certificates.consult(gameFile(statement, against), (certificate) =>
    lowerBoundFrom(certificate, statement, against),
  );
  if (lower && isOutOfReach(lower.ratio))
    return { ...byCertificate(isLowerBound ? 'proved' : 'refuted', lower.certificate), lowerBound: lower };
  if (lower) certificates.complain(lower.certificate.file, 'its ratio is too small to decide the claim');
  return { verdict: 'unrefuted', evidence: { kind: 'none' }, lowerBound: lower };
};

const judgeInstance = ({ instance, ratio: claimed }: HardInstance, { against }: Context): Judgement => {
  const optimum = optimumByDefinition(instance);
  const ratio = ratioOf(optimum, against === 'paper' ? paperBound(instance) : toFraction(optimum));
  return {
    verdict: ratio.gte(claimed) ? 'proved' : 'refuted',
    evidence: { kind: 'all-schedules', instance, ratio },
  };
};

const MACHINES_TRIED = [2, 3];

/** One m can refute such a claim. No number of them proves it. */
const judgeForEveryM = ({ on }: ForEveryM, context: Context): Judgement => {
  const cases = [];
  for (const machines of MACHINES_TRIED) {
    const judgement = judgeStatement(on(machines), context);
    if (judgement.verdict === 'refuted') return { ...judgement, machines };
    if (judgement.evidence.kind === 'certificate')
      cases.push({ machines, certificate: judgement.evidence.certificate });
  }
  return { verdict: 'unrefuted', evidence: cases.length > 0 ? { kind: 'cases', cases } : { kind: 'none' } };
};

const judgeStatement = (statement: Statement, context: Context): Judgement => {
  switch (statement.kind) {
    case 'upper-bound':
      return judgeUpperBound(statement, context);
    case 'loads':
      return judgeLoads(statement, context);
    case 'lower-bound':
    case 'achievable':
      return judgeProblem(statement, context);
    case 'hard-instance':
      return judgeInstance(statement, context);
    case 'for-every-m':
      return judgeForEveryM(statement, context);
  }
};

export interface JudgedClaim {
  readonly claim: Claim;
  readonly against: Readonly<Record<Denominator, Judgement>>;
}

export const judge = (claim: Claim, certificates: Certificates): JudgedClaim => {
  const find = (against: Denominator): Judgement =>
    judgeStatement(claim.statement, { claim, against, certificates });
  const paper = find('paper');
  return { claim, against: { paper, optimum: claim.statement.kind === 'loads' ? paper : find('optimum') } };
};
