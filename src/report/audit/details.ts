/** One claim told in full, as parts that the text and the HTML page both set. */
import type { LoadInvariant } from '../../../spec/algorithms/invariant';
import type { Claim } from '../../../spec/claims/claim';
import { largest, showDecimal, total } from '../../../spec/model/decimal';
import type { Denominator } from '../../../spec/model/denominator';
import { type Fraction, showFraction, toFraction } from '../../../spec/model/fraction';
import { makespanOf } from '../../../spec/model/schedule';
import { count } from '../../../spec/model/text';
import { FAMILIES } from '../../algorithms/catalogue';
import type { CertifiedUpperBound } from '../../audit/evidence';
import type { AcceptedCertificate } from '../../audit/certificates';
import type { Judgement, JudgedClaim } from '../../audit/judge';
import { algorithmOf, ratioOfReplay, type Replay, replay } from '../../audit/replay';
import type { Chart } from '../gantt-svg';
import { showRatio } from '../numbers';
import { COQ_NOTE, coqTheoremFor, restsOnCoq } from './coq';
import { TREE_KEY } from './tree';
import { commandFor, isAttained, listSizes, readingsOf, sentenceOf, showLoad, showLoadNear } from './words';

export type DetailBlock =
  | { readonly kind: 'paragraph'; readonly text: string }
  | { readonly kind: 'charts'; readonly charts: readonly Chart[] }
  | { readonly kind: 'tree'; readonly certificate: AcceptedCertificate }
  | { readonly kind: 'command'; readonly text: string };

interface VerdictDetails {
  readonly heading: string;
  readonly judgement: Judgement;
  readonly parts: readonly DetailBlock[];
}

const paragraph = (text: string): DetailBlock => ({ kind: 'paragraph', text });

const DENOMINATOR_WORDS = { paper: 'max(Sum/m, largest job)', optimum: 'the optimum' };

/** Where the claim's algorithm puts a job, for a reader who does not have the paper at hand. */
export const ruleSentence = ({ statement }: Claim): string | undefined => {
  const family = FAMILIES.find(({ id }) => 'algorithm' in statement && id === statement.algorithm);
  return family && `Where ${family.id} puts a job: ${family.summary}.`;
};

/** The share of Sum with which an invariant compares a load. */
const limitOf = ({ condition }: LoadInvariant, { jobs }: Replay): Fraction | undefined =>
  condition.kind === 'compare' && condition.right.kind === 'times' && condition.right.term.kind === 'sum'
    ? condition.right.factor.mul(toFraction(total(jobs)))
    : undefined;

/** The load that a claim allows on this instance, if it names one. */
const claimedLoad = (claim: Claim, run: Replay, against: Denominator): Chart['bound'] => {
  const statement =
    claim.statement.kind === 'for-every-m' ? claim.statement.on(run.machines) : claim.statement;
  const load = (ratio: Fraction): Fraction => ratio.mul(run.denominators[against]);
  if (statement.kind === 'loads') {
    const limit = limitOf(statement.invariant, run);
    return limit && { load: limit, label: `claimed: ${showLoadNear(limit)}` };
  }

  const product = `${showFraction(statement.ratio)} × ${showLoad(run.denominators[against])}`;
  return {
    load: load(statement.ratio),
    label: `claimed: ${product} = ${showLoadNear(load(statement.ratio))}`,
  };
};

/** The algorithm's schedule and a best one, on one scale. */
export const chartsOf = (claim: Claim, run: Replay, against: Denominator): readonly Chart[] => {
  const { machines, jobs, algorithm, assignment, best, loads } = run;
  const shared = { machines, jobs, reach: largest(loads), bound: claimedLoad(claim, run, against) };
  return [
    { ...shared, title: `${algorithm}: makespan ${showDecimal(largest(loads))}`, assignment },
    { ...shared, title: `a best schedule: makespan ${showDecimal(makespanOf(run, best))}`, assignment: best },
  ];
};

const describeCounterexample = (claim: Claim, run: Replay, against: Denominator): readonly DetailBlock[] => {
  const { statement } = claim;
  const isWhole = run.jobs.every((size) => toFraction(size).d === 1n);
  const lead = isWhole
    ? 'The whole-number counterexample of least Sum is'
    : 'No whole sizes refute it, but these do:';
  const jobs = `${lead} ${listSizes(run.jobs)}, with Sum ${showDecimal(total(run.jobs))}.`;
  const outcome =
    statement.kind === 'loads'
      ? `The loads end at ${listSizes(run.loads)}, which breaks ${statement.invariant.text}.`
      : `The makespan is ${showDecimal(largest(run.loads))} and ${DENOMINATOR_WORDS[against]} is ` +
        `${showLoad(run.denominators[against])}, so the ratio is ${showRatio(ratioOfReplay(run, against))}` +
        ('ratio' in statement ? `, above ${showRatio(statement.ratio)}.` : '.');
  return [paragraph(`${jobs} ${outcome}`), { kind: 'charts', charts: chartsOf(claim, run, against) }];
};

const MOST_SIZES_SHOWN = 12;

const describeWitness = (bound: CertifiedUpperBound): string => {
  if (!bound.witness) return '';
  const { jobs: sizes, ratio } = bound.witness;
  const jobs =
    sizes.length > MOST_SIZES_SHOWN
      ? `The ${count(sizes.length, 'job')} of its witness`
      : `Sizes in the proportions ${listSizes(sizes, ' : ')}`;
  return isAttained(bound) ? `${jobs} attain that ratio.` : `${jobs} reach ${ratio.floor(6).toString()}.`;
};

const describeRightValue = (bound: CertifiedUpperBound): DetailBlock =>
  paragraph(
    `What does hold under the same hypotheses is ${showRatio(bound.ratio)}: the kernel accepted ` +
      `${bound.certificate.file}. ${describeWitness(bound)}`.trim(),
  );

const isAgainst = ({ verified }: AcceptedCertificate, against: Denominator): boolean =>
  verified.kind !== 'rule' ||
  verified.statement.goal.kind !== 'ratio' ||
  verified.statement.goal.against === against;

/** An algorithm that refutes a lower bound is drawn at its worst, which is still within the claimed load. */
const drawWitness = (claim: Claim, against: Denominator, judgement: Judgement): readonly DetailBlock[] => {
  const { algorithm, witness } = judgement.upperBound ?? {};
  return judgement.verdict === 'refuted' && algorithm && witness && witness.jobs.length <= MOST_SIZES_SHOWN
    ? [{ kind: 'charts', charts: chartsOf(claim, replay(algorithm, witness.jobs), against) }]
    : [];
};

const describeCertificate = (
  certificate: AcceptedCertificate,
  against: Denominator,
  judgement: Judgement,
): readonly DetailBlock[] => {
  const { upperBound, machines } = judgement;
  const sentences = [
    machines && `It fails at m = ${machines}.`,
    `The kernel accepted ${certificate.file}${upperBound ? `, for ${upperBound.algorithm.id}` : ''}.`,
    sentenceOf(certificate),
    isAgainst(certificate, against)
      ? upperBound && describeWitness(upperBound)
      : 'The optimum is never below that denominator.',
  ];
  return [
    paragraph(sentences.filter(Boolean).join(' ')),
    ...(certificate.verified.kind === 'adversary'
      ? [paragraph(TREE_KEY), { kind: 'tree', certificate } as const]
      : []),
  ];
};

const describeEvidence = (
  claim: Claim,
  against: Denominator,
  judgement: Judgement,
): readonly DetailBlock[] => {
  const { evidence, upperBound } = judgement;
  const rightValue = upperBound ? [describeRightValue(upperBound)] : [];
  switch (evidence.kind) {
    case 'counterexample':
      return [...describeCounterexample(claim, evidence.replay, against), ...rightValue];
    case 'certificate':
      return [
        ...describeCertificate(evidence.certificate, against, judgement),
        ...drawWitness(claim, against, judgement),
      ];
    case 'all-schedules': {
      const { machines, jobs } = evidence.instance;
      const run = replay(algorithmOf({ algorithm: 'lpt', machines }), jobs);
      return [
        paragraph(
          `All ${machines ** jobs.length} schedules were tried. The best has makespan ` +
            `${showLoad(run.denominators.optimum)} and ${DENOMINATOR_WORDS[against]} is ` +
            `${showLoad(run.denominators[against])}, so its ratio is ${showRatio(evidence.ratio)}.`,
        ),
        { kind: 'charts', charts: chartsOf(claim, run, against).slice(1) },
      ];
    }
    case 'search': {
      const { instances, maxSum } = evidence.searched;
      const tried = `${count(instances, 'instance')} from whole sizes with Sum up to ${maxSum}`;
      return [paragraph(`No certificate proves it, and none of ${tried} refutes it.`), ...rightValue];
    }
    case 'cases': {
      const cases = evidence.cases.map(
        ({ machines, certificate }) => `m = ${machines} (${certificate.file})`,
      );
      return [
        paragraph(`The kernel proves it for ${cases.join(' and ')}. No certificate can cover every m.`),
      ];
    }
    case 'none':
      return [paragraph('No certificate decides it.')];
  }
};

const describeCoq = (claim: Claim, against: Denominator, judgement: Judgement): readonly DetailBlock[] => {
  const theorem = coqTheoremFor(claim.id, against);
  if (!theorem) return [];
  const lead = restsOnCoq(claim, against, judgement)
    ? 'For every m it rests on Coq'
    : `${theorem.shows === 'true' ? 'The claim' : 'Its negation'} in Coq`;
  return [paragraph(`${lead}: ${theorem.name}, in ${theorem.file}. ${COQ_NOTE}`)];
};

const sharesTree = ({ against: { paper, optimum } }: JudgedClaim): boolean =>
  paper.evidence.kind === 'certificate' &&
  paper.lowerBound !== undefined &&
  paper.lowerBound.certificate === optimum.lowerBound?.certificate;

export const detailsOf = (judged: JudgedClaim): readonly VerdictDetails[] =>
  readingsOf(judged).map((against, _, readings) => {
    const { claim } = judged;
    const judgement = judged.against[against];
    return {
      heading: readings.length > 1 ? `Against ${against}` : 'Against either denominator',
      judgement,
      parts: [
        ...(against === 'optimum' && sharesTree(judged)
          ? [paragraph('The same tree shows it.')]
          : describeEvidence(claim, against, judgement)),
        ...describeCoq(claim, against, judgement),
        { kind: 'command', text: commandFor(claim, judgement) },
      ],
    };
  });
