/** The best bounds that some accepted certificates give for one kind of knowledge, against the optimum. */
import { knowledgeOf } from '../../proofs/kernel/game-announcement';
import type { Fraction } from '../../spec/model/fraction';
import { implies, type Knowledge, phrasesOf } from '../../spec/model/knowledge';
import type { AcceptedCertificate } from './certificates';
import { algorithmsOn } from './evidence';
import { isRuleOf } from './implication';

/**
 * Whether a scheduler that knows `have` can follow an algorithm that needs `need`, with the same ratio.
 * 1. It can ignore what it knows.
 * 2. Where sizes never rise, the first one is Max.
 * 3. With Opt, it takes m·Opt for Sum, and imagines tiny jobs at the end. These change no optimum, but they would
 *    break a promise on the sizes, so this serves only an algorithm that needs none.
 */
export const canFollow = (have: Knowledge, need: Knowledge): boolean => {
  const allowsTinyJobs = need.pattern === 'any' || need.pattern === 'non-increasing';
  const imagines = have.optimum && allowsTinyJobs && !need.spread && !need.leastShare && !need.mostShare;
  return implies({ ...have, max: have.max || have.pattern !== 'any', sum: have.sum || imagines }, need);
};

export interface FieldBound {
  readonly ratio: Fraction;
  readonly certificate: AcceptedCertificate;
  /** The knowledge for which the certificate speaks. */
  readonly knows: Knowledge;
  /** Of an upper bound: the id of its algorithm, or the file if the catalogue does not have the rule. */
  readonly algorithm?: string;
}

export interface BestBounds {
  readonly lower?: FieldBound;
  readonly upper?: FieldBound;
}

const lowerFrom = (
  certificate: AcceptedCertificate,
  machines: number,
  have: Knowledge,
): readonly FieldBound[] => {
  if (certificate.verified.kind !== 'adversary') return [];
  const { statement } = certificate.verified;
  const knows = knowledgeOf(statement.knowledge);
  const bears = statement.machines === machines && statement.against === 'optimum' && canFollow(knows, have);
  return bears ? [{ ratio: statement.ratio, certificate, knows }] : [];
};

/** A bound against the paper's denominator holds against the optimum too, which is never smaller. */
const upperFrom = (
  certificate: AcceptedCertificate,
  machines: number,
  have: Knowledge,
): readonly FieldBound[] => {
  if (certificate.verified.kind !== 'rule') return [];
  const { rule, scope, goal } = certificate.verified.statement;
  const { pattern, leastShare, mostShare, spread, jobs, leastJobs } = scope;
  const knows = { ...rule.knows, pattern, leastShare, mostShare, spread };
  if (goal.kind !== 'ratio' || rule.machines !== machines || (jobs ?? leastJobs) || !canFollow(have, knows))
    return [];
  const named = algorithmsOn(machines).find(
    (one) => isRuleOf(one, rule) && one.knows.pattern === rule.knows.pattern,
  );
  return [{ ratio: goal.ratio, certificate, knows, algorithm: named?.id ?? certificate.file }];
};

export const bestBounds = (
  certificates: readonly AcceptedCertificate[],
  machines: number,
  have: Knowledge,
): BestBounds => {
  // Of equal bounds, the one whose own knowledge is nearest comes first.
  const distance = ({ knows }: FieldBound): number => {
    const [own, wanted] = [phrasesOf(knows), phrasesOf(have)];
    return [...own, ...wanted].filter((phrase) => !own.includes(phrase) || !wanted.includes(phrase)).length;
  };
  const best = (from: typeof lowerFrom, sign: number): FieldBound | undefined =>
    certificates
      .flatMap((certificate) => from(certificate, machines, have))
      .sort((a, b) => sign * a.ratio.compare(b.ratio) || distance(a) - distance(b))
      .at(0);
  const [lower, upper] = [best(lowerFrom, -1), best(upperFrom, 1)];
  if (lower && upper?.ratio.lt(lower.ratio))
    throw new Error(`${lower.certificate.file} and ${upper.certificate.file} contradict each other`);
  return { lower, upper };
};
