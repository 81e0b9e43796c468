/** The state of the problem: each rule's certified ratio, and for each m the range in which the best one lies. */
import type { RatioInvariant } from '../../spec/algorithms/invariant';
import { type Denominator, DENOMINATORS } from '../../spec/model/denominator';
import { orThrow } from '../../spec/model/failure';
import { phrasesOf } from '../../spec/model/knowledge';
import type { Rule } from '../../spec/rule/syntax';
import { type Algorithm, algorithmOfRule } from '../algorithms/catalogue';
import {
  algorithmsForDecr,
  DECR,
  type CertifiedLowerBound,
  lowerBoundFrom,
  type CertifiedUpperBound,
  upperBoundFrom,
} from './evidence';
import type { AcceptedCertificate } from './certificates';
import { isRuleOf } from './implication';

export interface AlgorithmRatios {
  readonly algorithm: Algorithm;
  readonly against: Readonly<Partial<Record<Denominator, CertifiedUpperBound>>>;
}

export interface BestRatioRange {
  readonly machines: number;
  readonly against: Denominator;
  readonly lowerBound?: CertifiedLowerBound;
  readonly upperBound?: CertifiedUpperBound;
  /** The least ratio that a spec states, if no certificate is as good. This run has not checked it. */
  readonly stated?: { readonly algorithm: string; readonly guarantee: RatioInvariant };
}

/** Of two equal bounds, that of the algorithm that has to know less comes first. */
const leastOf = (bounds: readonly (CertifiedUpperBound | undefined)[]): CertifiedUpperBound | undefined =>
  bounds
    .filter((bound) => bound !== undefined)
    .sort(
      (a, b) =>
        a.ratio.compare(b.ratio) || phrasesOf(a.algorithm.knows).length - phrasesOf(b.algorithm.knows).length,
    )
    .at(0);

/** The catalogue's algorithms that have a certificate, and then any other rule, named after its file. */
const certifiedAlgorithms = (certificates: readonly AcceptedCertificate[]): readonly Algorithm[] => {
  const rules = certificates.flatMap(({ file, verified }) =>
    verified.kind === 'rule' ? { file, rule: verified.statement.rule } : [],
  );
  const algorithms = [...new Set(rules.map(({ rule }) => rule.machines))].flatMap(algorithmsForDecr);
  const isKnown = (rule: Rule): boolean => algorithms.some((algorithm) => isRuleOf(algorithm, rule));
  for (const { file, rule } of rules)
    if (!isKnown(rule)) algorithms.push(orThrow(algorithmOfRule(file, rule)));
  return algorithms.sort((a, b) => a.spec.machines - b.spec.machines);
};

export const certifiedRatios = (certificates: readonly AcceptedCertificate[]): readonly AlgorithmRatios[] =>
  certifiedAlgorithms(certificates)
    .map((algorithm) => {
      const best = (against: Denominator): CertifiedUpperBound | undefined =>
        leastOf(certificates.map((certificate) => upperBoundFrom(certificate, algorithm, DECR, against)));
      return { algorithm, against: { paper: best('paper'), optimum: best('optimum') } };
    })
    .filter(({ against }) => against.optimum);

const leastStated = (
  machines: number,
  against: Denominator,
  toBeat?: CertifiedUpperBound,
): BestRatioRange['stated'] =>
  algorithmsForDecr(machines)
    .flatMap(({ id, spec }) =>
      spec.guarantees.flatMap((guarantee) => {
        const { value } = guarantee.bound;
        const isBetter = guarantee.against === against && value && (!toBeat || value.lt(toBeat.ratio));
        return isBetter ? { algorithm: id, guarantee, value } : [];
      }),
    )
    .sort((a, b) => a.value.compare(b.value))
    .at(0);

/** One for each denominator and each m that some certificate speaks of. */
export const bestRatioRanges = (
  rated: readonly AlgorithmRatios[],
  games: readonly AcceptedCertificate[],
): readonly BestRatioRange[] => {
  const counts = new Set([
    ...rated.map(({ algorithm }) => algorithm.spec.machines),
    ...games.flatMap(({ verified }) => (verified.kind === 'adversary' ? verified.statement.machines : [])),
  ]);
  return DENOMINATORS.flatMap((against) =>
    [...counts]
      .sort((a, b) => a - b)
      .map((machines) => {
        const rivals = rated.filter(({ algorithm }) => algorithm.spec.machines === machines);
        const upperBound = leastOf(rivals.map((rival) => rival.against[against]));
        const lowerBound = games
          .flatMap((game) => lowerBoundFrom(game, { machines, pattern: 'non-increasing' }, against) ?? [])
          .sort((a, b) => b.ratio.compare(a.ratio))
          .at(0);
        return {
          machines,
          against,
          lowerBound,
          upperBound,
          stated: leastStated(machines, against, upperBound),
        };
      }),
  );
};
