/** Builds the certificates that only the audit needs. The audit never calls this: it checks the files. */
import type { Claim, LoadClaim, UpperBound } from '../../spec/claims/claim';
import { CLAIMS } from '../../spec/claims/claims';
import { type Denominator, DENOMINATORS } from '../../spec/model/denominator';
import { checkFailed, raise } from '../../spec/model/failure';
import { fraction } from '../../spec/model/fraction';
import type { Rule } from '../../spec/rule/syntax';
import type { Certificate } from '../../proofs/kernel/envelope';
import { certificateText } from '../search/prover/certificate';
import { proveInvariant } from '../search/prover/invariant';
import { findRatio } from '../search/prover/ratio';
import type { Budget } from '../search/budget';
import { certifiedAgainst, invariantFile, upperBoundFile } from './files';
import { satisfiesWhenScaled, scopeOf } from './implication';
import { algorithmOf } from './replay';
import { findCounterexample } from './search';

interface Built {
  readonly file: string;
  readonly text: string;
}

const ruleOf = (statement: UpperBound | LoadClaim): Rule =>
  algorithmOf(statement).spec.rule ?? raise(checkFailed(`${statement.algorithm} has no rule`));

const built = (file: string, certificate: Certificate | undefined): Built => ({
  file,
  text: certificateText(certificate ?? raise(checkFailed(`the prover found no proof for ${file}`))),
});

const TINY_SHARE = fraction(1, 10_000_000);

/** The prover's witness may hold a job of size 0, which no scaling lifts to a least size. Then another is found. */
const ratioCertificate = (statement: UpperBound, against: Denominator, budget: Budget): Certificate => {
  const [rule, scope] = [ruleOf(statement), scopeOf(statement.given)];
  const { certificate, witness } = findRatio(rule, scope, against, budget);
  if (witness && satisfiesWhenScaled(statement.given, witness.jobs)) return certificate;
  const positive = findRatio(rule, { ...scope, leastShare: TINY_SHARE }, against, budget);
  return { ...certificate, witness: positive.certificate.witness };
};

/** The right ratio under a claim's own hypotheses, whether or not it is the one claimed. */
const ratiosOf = (claim: Claim, statement: UpperBound, budget: Budget): readonly Built[] =>
  DENOMINATORS.flatMap((against) => {
    const file = upperBoundFile(claim, statement, against);
    return file.startsWith('claims/') && certifiedAgainst(statement, against) === against
      ? built(file, ratioCertificate(statement, against, budget))
      : [];
  });

/** What holds at the end follows from all that holds at every step. */
const invariantsOf = (claims: readonly Claim[], budget: Budget): readonly Built[] => {
  const standing = claims.flatMap((claim) =>
    claim.statement.kind === 'loads' && 'searched' in findCounterexample(claim.statement, 'paper')
      ? { ...claim.statement, file: invariantFile(claim) }
      : [],
  );
  return standing.map((statement) => {
    const { when, text, given } = statement.invariant;
    const always = standing
      .filter(({ algorithm, invariant }) => algorithm === statement.algorithm && invariant.when === 'always')
      .map(({ invariant }) => invariant.text)
      .join(' and ');
    const goal = when === 'always' ? { always: text } : { always, atEnd: text };
    const proof = proveInvariant(ruleOf(statement), scopeOf(given), { kind: 'invariant', ...goal }, budget);
    return built(statement.file, proof);
  });
};

/** Each `file` is a path below proofs/certificates. */
export const rebuildClaimCertificates = (budget: Budget): readonly Built[] => [
  ...CLAIMS.flatMap((claim) =>
    claim.statement.kind === 'upper-bound' ? ratiosOf(claim, claim.statement, budget) : [],
  ),
  ...invariantsOf(CLAIMS, budget),
];
