/** An audit as tables of plain text. */
import { type Group, GROUPS } from '../../../spec/claims/claims';
import { showDecimal } from '../../../spec/model/decimal';
import type { Denominator } from '../../../spec/model/denominator';
import { fraction, showFraction } from '../../../spec/model/fraction';
import type { Audit } from '../../audit/audit';
import type { CertifiedUpperBound } from '../../audit/evidence';
import type { RecomputedExample } from '../../audit/examples';
import type { JudgedClaim } from '../../audit/judge';
import type { BestRatioRange, AlgorithmRatios } from '../../audit/ratios';
import type { CheckedRow } from '../../audit/related';
import { showRatio } from '../numbers';
import type { ReportTable, TableDocument } from '../table';
import { COQ_NOTE, coqTheoremFor } from './coq';
import {
  commandFor,
  isAttained,
  LEGEND,
  listSizes,
  PROBLEM,
  readingsOf,
  TITLE,
  TWO_DENOMINATORS,
  showLoad,
  verdictCell,
} from './words';

const GROUP_TITLES: Readonly<Record<Group, string>> = {
  theorems: 'Theorems',
  loads: 'Claims on loads',
  sections: 'Claims in the text',
  questions: 'Questions it raises',
};

export const claimTables = (claims: readonly JudgedClaim[]): readonly ReportTable[] =>
  (Object.keys(GROUPS) as Group[])
    .map((id) => ({
      id,
      title: GROUP_TITLES[id],
      head: ['claim', 'says', 'against paper', 'against optimum'],
      rows: claims
        .filter(({ claim }) => GROUPS[id].includes(claim))
        .map((judged) => [
          judged.claim.id,
          judged.claim.brief,
          verdictCell(judged, 'paper'),
          verdictCell(judged, 'optimum'),
        ]),
    }))
    .filter(({ rows }) => rows.length > 0);

export const describeScheduler = ({ example: { scheduler, jobs } }: RecomputedExample): string =>
  typeof scheduler === 'string'
    ? scheduler
    : [...scheduler.map((j) => `M${j}`), ...(scheduler.length < jobs.length ? ['best'] : [])].join(' ');

const examplesTable = (examples: readonly RecomputedExample[]): ReportTable => ({
  id: 'examples',
  title: 'Worked examples',
  note:
    '"placed" is an algorithm, or the machine of each job; "best" places the remaining jobs as well as can be. ' +
    '"printed" compares the paper\'s figures with ours, reading C_OPT as "paper".',
  head: ['place', 'jobs', 'placed', 'makespan', 'paper', 'ratio', 'printed', 'optimum', 'ratio'],
  rows: examples.map((each) => [
    each.example.place,
    listSizes(each.example.jobs, ','),
    describeScheduler(each),
    showDecimal(each.makespan),
    showLoad(each.denominators.paper),
    showFraction(each.ratios.paper),
    each.agrees ? 'agrees' : 'differs',
    showLoad(each.denominators.optimum),
    showFraction(each.ratios.optimum),
  ]),
});

const nearness = ({ row, shortfall }: CheckedRow): string => {
  const digits = row.printed.lower ?? row.printed.upper;
  if (!shortfall) return '';
  return shortfall.lte(fraction(0)) ? `reaches ${digits}` : `${digits} less ${shortfall.ceil(4).toString()}`;
};

const relatedTable = (related: readonly CheckedRow[]): ReportTable => ({
  id: 'related',
  title: "Bounds cited in the paper's Tables 2 and 3",
  note:
    "All against the optimum. The cited bounds are other authors' results; only the lower bound beside each is " +
    'checked here, for one value of any parameter. "runs" is what "semionline run" has for the setting: kkst, sm, ' +
    'sd and ckk3 are reconstructions, and minimax plays the game itself.',
  head: ['m', 'known', 'cited', 'certified here', 'printed digits', 'runs'],
  rows: related.map((compared) => {
    const { row, lowerBound } = compared;
    return [
      String(row.machines),
      row.known,
      row.cited,
      lowerBound ? showRatio(lowerBound.ratio) : 'no certificate',
      nearness(compared),
      row.algorithm ?? 'minimax',
    ];
  }),
});

const ratioCell = (bound: CertifiedUpperBound | undefined): string => {
  if (!bound) return 'no certificate';
  if (isAttained(bound)) return `${showRatio(bound.ratio)}, attained`;
  const gap = bound.witness && bound.ratio.sub(bound.witness.ratio).ceil(4).toString();
  return gap ? `${showRatio(bound.ratio)}, met within ${gap}` : `at most ${showRatio(bound.ratio)}`;
};

const ratiosTable = (ratios: readonly AlgorithmRatios[]): ReportTable => ({
  id: 'ratios',
  title: 'Ratios of the algorithms',
  note:
    'For any number of real sizes that never rise. A certificate gives the upper bound, and an instance ' +
    'replayed through the algorithm shows how nearly it is met. sd is a reconstruction.',
  head: ['algorithm', 'm', 'against paper', 'against optimum'],
  rows: ratios.map(({ algorithm, against }) => [
    algorithm.id,
    String(algorithm.spec.machines),
    ratioCell(against.paper),
    ratioCell(against.optimum),
  ]),
});

const statedCell = ({ stated, against }: BestRatioRange): string => {
  if (!stated) return '';
  const { bound, place } = stated.guarantee;
  const theorem =
    stated.algorithm === 'lpt' && against === 'paper' ? coqTheoremFor('section-4-lpt', against) : undefined;
  const basis = theorem ? 'rests on Coq' : place;
  return `${bound.text} (${stated.algorithm}; ${basis})`;
};

const bracketsTable = (brackets: readonly BestRatioRange[]): ReportTable => ({
  id: 'brackets',
  title: 'The best possible ratio for Decr and Sum',
  note: 'No deterministic algorithm beats "at least", and the one named achieves "at most". Both are certified.',
  head: ['against', 'm', 'at least', 'at most', 'at most, not checked by the audit'],
  rows: brackets.map((bracket) => {
    const { against, machines, lowerBound, upperBound } = bracket;
    return [
      against,
      String(machines),
      lowerBound ? showRatio(lowerBound.ratio) : '',
      upperBound ? `${showRatio(upperBound.ratio)} (${upperBound.algorithm.id})` : '',
      statedCell(bracket),
    ];
  }),
});

/** All that an audit has found, the claims apart. */
export const otherTables = ({ ratios, brackets, related, examples }: Audit): readonly ReportTable[] =>
  [
    ratios && ratiosTable(ratios),
    brackets && bracketsTable(brackets),
    related && relatedTable(related),
    examples && examplesTable(examples),
  ].filter((table) => table !== undefined);

/** A row for each verdict that has cells. */
const perVerdict = (
  claims: readonly JudgedClaim[],
  cellsOf: (judged: JudgedClaim, against: Denominator) => readonly string[] | undefined,
): ReportTable['rows'] =>
  claims.flatMap((judged) =>
    readingsOf(judged).flatMap((against, _, readings) => {
      const cells = cellsOf(judged, against);
      return cells ? [[judged.claim.id, readings.length > 1 ? against : 'both', ...cells]] : [];
    }),
  );

/** How to check each verdict by other means. */
const evidenceTables = (claims: readonly JudgedClaim[]): readonly ReportTable[] =>
  [
    {
      id: 'commands',
      title: 'Commands that reproduce the verdicts',
      note: "Paths start at the package's own folder.",
      head: ['claim', 'against', 'command'],
      rows: perVerdict(claims, ({ claim, against }, name) => [commandFor(claim, against[name])]),
      code: [2],
    },
    {
      id: 'coq',
      title: 'Coq theorems',
      note: COQ_NOTE,
      head: ['claim', 'against', 'states', 'theorem', 'file'],
      rows: perVerdict(claims, ({ claim }, name) => {
        const theorem = coqTheoremFor(claim.id, name);
        return (
          theorem && [theorem.shows === 'true' ? 'the claim' : 'its negation', theorem.name, theorem.file]
        );
      }),
      code: [3, 4],
    },
  ].filter(({ rows }) => rows.length > 0);

export const certificateTables = ({ certificates, problems }: Audit): readonly ReportTable[] =>
  [
    {
      id: 'problems',
      title: 'Certificates that could not be used',
      head: ['file', 'why'],
      rows: problems.map(({ file, message }) => [file, message]),
      code: [0],
    },
    {
      id: 'certificates',
      title: 'Certificates that the kernel accepted for this report',
      head: ['file', 'SHA-256'],
      rows: certificates.map(({ file, sha256 }) => [file, sha256]),
      code: [0, 1],
    },
  ].filter(({ rows }) => rows.length > 0);

export const auditDocument = (audit: Audit, version: string): TableDocument => ({
  id: 'audit',
  title: TITLE,
  paragraphs: [
    `Made by semionline ${version}. ${PROBLEM} ${TWO_DENOMINATORS}`,
    ...(audit.claims ? [LEGEND] : []),
  ],
  tables: [
    ...claimTables(audit.claims ?? []),
    ...otherTables(audit),
    ...evidenceTables(audit.claims ?? []),
    ...certificateTables(audit),
  ],
});
