/** The phrases that all formats share. */
import type { Claim } from '../../../spec/claims/claim';
import { type Decimal, showDecimal } from '../../../spec/model/decimal';
import { type Denominator, DENOMINATORS } from '../../../spec/model/denominator';
import { type Fraction, showFraction } from '../../../spec/model/fraction';
import { FAMILIES } from '../../algorithms/catalogue';
import type { CertifiedUpperBound } from '../../audit/evidence';
import type { AcceptedCertificate } from '../../audit/certificates';
import { type Judgement, type JudgedClaim, VERDICTS } from '../../audit/judge';
import { restsOnCoq } from './coq';

export const TITLE = 'Audit of Dwibedy and Mohanty, arXiv:2106.04629';

export const PROBLEM =
  'Jobs arrive largest first, with their Sum known, and each goes at once to one of m machines.';

export const TWO_DENOMINATORS =
  'A ratio divides the largest load by "paper", max(Sum/m, largest job), which the paper calls C_OPT though ' +
  'often no schedule reaches it. Other work divides by "optimum", the largest load of the best schedule.';

export const LEGEND =
  '2ds, i2ds, 3ds and i3ds are the paper\'s algorithms, l1 is the load of machine 1, and "falling" is strictly ' +
  'decreasing. The paper truncates: 1.33 is read as 4/3. "proved" covers all instances. After "refuted" come ' +
  'the sizes of the least counterexample, and in brackets a bound that does hold.';

export const listSizes = (jobs: readonly Decimal[], separator = ', '): string =>
  jobs.map(showDecimal).join(separator);

/** A decimal if it is a short one, and otherwise a fraction. */
export const showLoad = (load: Fraction): string =>
  load.round(6).equals(load) ? load.toString() : showFraction(load);

/** `15.5`, or `62/3 ≈ 20.67`. */
export const showLoadNear = (load: Fraction): string =>
  showLoad(load).includes('/') ? `${showLoad(load)} ≈ ${load.round(2).toString()}` : showLoad(load);

/** The denominators under which a claim is told. A claim on loads comes out alike under both. */
export const readingsOf = ({ claim }: JudgedClaim): readonly Denominator[] =>
  claim.statement.kind === 'loads' ? ['paper'] : ['paper', 'optimum'];

/** How the numbered theorems come out, if they are among the claims. */
export const tally = (claims: readonly JudgedClaim[]): string | undefined => {
  const theorems = claims.filter(({ claim }) => /^theorem-\d$/.test(claim.id));
  const counts = (against: Denominator): string =>
    VERDICTS.flatMap((verdict) => {
      const { length } = theorems.filter((judged) => judged.against[against].verdict === verdict);
      return length > 0 ? `${length} ${verdict}` : [];
    }).join(', ');
  return theorems.length > 1
    ? `Of ${theorems.length} theorems, ${DENOMINATORS.map((name) => `against ${name}: ${counts(name)}`).join('; ')}.`
    : undefined;
};

export const isAttained = ({ ratio, witness }: CertifiedUpperBound): boolean =>
  witness?.ratio.equals(ratio) === true;

/** A long fraction is cut to a decimal, which is a lower bound still. */
const shortLowerBound = (ratio: Fraction): string =>
  ratio.d < 1000n ? showFraction(ratio) : ratio.floor(3).toString();

const detailOf = (claim: Claim, against: Denominator, judgement: Judgement): string => {
  const { verdict, evidence, upperBound, lowerBound, machines } = judgement;
  if (restsOnCoq(claim, against, judgement)) return '; rests on Coq';
  const { statement } = claim;
  const bound = upperBound ?? lowerBound;
  const value = upperBound ? showFraction(upperBound.ratio) : lowerBound && shortLowerBound(lowerBound.ratio);
  switch (evidence.kind) {
    case 'counterexample':
      return (
        (evidence.replay.jobs.length === 1
          ? ' by a single job'
          : ` ${listSizes(evidence.replay.jobs, ',')}`) + (value ? ` (${value})` : '')
      );
    case 'all-schedules':
      return verdict === 'refuted' ? ` (only ${showFraction(evidence.ratio)})` : '';
    case 'search':
      return ` up to Sum ${evidence.searched.maxSum}`;
    case 'certificate':
      if (!bound) return '';
      if (verdict === 'refuted')
        return upperBound
          ? ` (${upperBound.algorithm.id}${machines ? `, m=${machines}` : ''}: ${value})`
          : ` (all ≥ ${value})`;
      if ('ratio' in statement && !bound.ratio.equals(statement.ratio)) return ` (even ${value})`;
      return upperBound && isAttained(upperBound) ? ', tight' : '';
    default:
      return '';
  }
};

/** A verdict and its gist, as in `refuted 10,8,7,6 (3/2)`. */
export const verdictCell = ({ claim, against }: JudgedClaim, denominator: Denominator): string =>
  against[denominator].verdict + detailOf(claim, denominator, against[denominator]);

/** An algorithm as the command line takes it. */
export const algorithmWords = (id: string, machines: number): string =>
  FAMILIES.some((family) => family.id === id && family.machines.least < family.machines.most)
    ? `${id} --machines ${machines}`
    : id;

/** What the kernel accepted, as a whole sentence. */
export const sentenceOf = ({ verified }: AcceptedCertificate): string =>
  verified.sentence.replace(/^./, (letter) => letter.toUpperCase()).replace(/\.?$/, '.');

const shellWord = (text: string): string =>
  /^[\w./@+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

export const verifyCommand = ({ path }: AcceptedCertificate): string =>
  `semionline verify ${shellWord(path)}`;

/** The command that shows a verdict's evidence with no audit around it, where there is one. */
export const commandFor = (claim: Claim, { evidence }: Judgement): string => {
  switch (evidence.kind) {
    case 'counterexample': {
      const { algorithm, machines, jobs } = evidence.replay;
      return `semionline run ${algorithmWords(algorithm, machines)} ${listSizes(jobs, ' ')}`;
    }
    case 'certificate':
      return verifyCommand(evidence.certificate);
    case 'all-schedules':
      return `semionline optimum --machines ${evidence.instance.machines} ${listSizes(evidence.instance.jobs, ' ')}`;
    default:
      return `semionline audit ${claim.id}`;
  }
};
