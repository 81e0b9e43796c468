/** Judges claims that speak of all algorithms, or of all schedules of one instance. */
import type { HardInstance, ProblemBound } from '../../spec/claims/claim';
import { decimal } from '../../spec/model/decimal';
import { type Denominator, optimumByDefinition, paperBound, ratioOf } from '../../spec/model/denominator';
import { type Fraction, toFraction } from '../../spec/model/fraction';
import type { Instance } from '../../spec/model/instance';
import { DECREASING_AND_SUM } from '../../spec/model/knowledge';
import type { Algorithm } from '../algorithms/catalogue';
import {
  areClose,
  candidateRules,
  type CertifiedLowerBound,
  type CertifiedUpperBound,
  lowerBoundFrom,
  upperBoundFrom,
} from './evidence';
import { claimFile, gameFile } from './files';
import type { Judgement, JudgingContext } from './judgement';
import { algorithmOf } from './replay';

const tryAllSchedules = (
  instance: Instance,
  against: Denominator,
): Judgement['evidence'] & { kind: 'all-schedules' } => {
  const optimum = optimumByDefinition(instance);
  const ratio = ratioOf(optimum, against === 'paper' ? paperBound(instance) : toFraction(optimum));
  return { kind: 'all-schedules', instance, ratio };
};

export const judgeInstance = ({ instance, ratio }: HardInstance, { against }: JudgingContext): Judgement => {
  const evidence = tryAllSchedules(instance, against);
  return { verdict: evidence.ratio.gte(ratio) ? 'proved' : 'refuted', evidence };
};

/** The algorithm that a claim's own certificate speaks of, if that is not an adversary's tree. */
export const simplestAlgorithm = (machines: number): Algorithm => algorithmOf({ algorithm: 'lpt', machines });

/** No algorithm can do better than every schedule of one instance, so on equal sizes no tree is needed. */
const oneJobTooMany = (machines: number): Instance => ({
  machines,
  jobs: Array.from({ length: machines + 1 }, () => decimal(1)),
});

/** An adversary shows that a ratio is out of reach, and an algorithm that it is within reach. */
export const judgeProblem = (
  statement: ProblemBound,
  { claim, against, certificates }: JudgingContext,
): Judgement => {
  const { kind, machines, pattern } = statement;
  const isOutOfReach = (ratio: Fraction): boolean =>
    kind === 'lower-bound' ? ratio.gte(statement.ratio) : ratio.gt(statement.ratio);
  const [ifOutOfReach, ifWithinReach] =
    kind === 'lower-bound' ? (['proved', 'refuted'] as const) : (['refuted', 'proved'] as const);
  const decide = (bound: CertifiedLowerBound | CertifiedUpperBound | undefined): Judgement | undefined => {
    if (!bound) return undefined;
    const evidence = { kind: 'certificate', certificate: bound.certificate } as const;
    if ('algorithm' in bound)
      return isOutOfReach(bound.ratio)
        ? undefined
        : { verdict: ifWithinReach, evidence: { ...evidence, bound } };
    return isOutOfReach(bound.ratio) ? { verdict: ifOutOfReach, evidence } : undefined;
  };

  const rules = candidateRules(DECREASING_AND_SUM, machines, against, certificates);
  const firstRuleWith = (suits: (promised: Fraction) => boolean): CertifiedUpperBound | undefined =>
    rules.find(({ promised }) => suits(promised))?.check();

  const equalJobs = pattern === 'equal' ? tryAllSchedules(oneJobTooMany(machines), against) : undefined;
  const lowerBound = equalJobs
    ? undefined
    : certificates.consult(gameFile(statement, against), (certificate) =>
        lowerBoundFrom(certificate, statement, against),
      );
  const least = (equalJobs ?? lowerBound)?.ratio;
  // Only a rule that would meet the lower bound is looked up, because the best ones have large certificates.
  const upperBound = least && firstRuleWith((promised) => areClose(least, promised));

  const ownFile = claimFile(claim, against);
  const byOwnFile = (): Judgement | undefined =>
    certificates.consult(ownFile, (certificate) =>
      decide(
        lowerBoundFrom(certificate, statement, against) ??
          upperBoundFrom(certificate, simplestAlgorithm(machines), { pattern }, against),
      ),
    );
  const decided =
    (equalJobs && isOutOfReach(equalJobs.ratio)
      ? { verdict: ifOutOfReach, evidence: equalJobs }
      : undefined) ??
    (certificates.has(ownFile) ? byOwnFile() : undefined) ??
    decide(lowerBound) ??
    decide(firstRuleWith((promised) => !isOutOfReach(promised))) ??
    decide(upperBound) ??
    byOwnFile();
  if (!decided) return { verdict: 'unrefuted', evidence: { kind: 'none' }, lowerBound, upperBound };
  const { evidence } = decided;
  return {
    ...decided,
    lowerBound,
    upperBound: upperBound ?? (evidence.kind === 'certificate' ? evidence.bound : undefined),
  };
};
