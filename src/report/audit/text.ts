/** The audit on a terminal. */
import { count } from '../../../spec/model/text';
import type { Audit } from '../../audit/audit';
import type { JudgedClaim } from '../../audit/judgement';
import { ganttText } from '../gantt-text';
import { explainAccepted } from '../proof/explain';
import { proofLines } from '../proof/text';
import { columns, paragraphs, tableBlocks, tableLines, wrap } from '../table';
import { type DetailBlock, detailsOf, introduce } from './details';
import { otherTables, paperTables } from './tables';
import { claimTables, conclusion, countOfOtherClaims, theoremTable } from './verdicts';
import { HOW_IT_IS_READ, PAPER, PROBLEM, TWO_DENOMINATORS } from './words';

type Lines = readonly string[];

const WIDTH = 100;

const indent = (line: string): string => (line === '' ? line : `  ${line}`);

const problemsLine = ({ problems }: Audit): Lines =>
  problems.length > 0
    ? [
        `${count(problems.length, 'certificate')} could not be used: see the warnings. No verdict rests on them.`,
      ]
    : [];

const opening = (claims: readonly JudgedClaim[]): Lines => [
  ...wrap(`In ${PAPER.authors} (${PAPER.id}), ${conclusion(claims)}`),
  ...wrap(`${PROBLEM} ${TWO_DENOMINATORS}`),
];

const NEXT = [
  ['semionline audit 4', 'one theorem, with its evidence'],
  ['semionline audit --all', 'every claim, the errata and the examples'],
  ['semionline audit --format html -o audit.html', 'the whole report, as a page'],
];

/** The conclusion and the nine theorems, on one screen. */
export const overviewText = (audit: Audit): string => {
  const claims = audit.claims ?? [];
  return paragraphs([
    opening(claims),
    tableLines(theoremTable(claims)),
    wrap(`${countOfOtherClaims(claims)} This audit does not run the Coq proofs.`),
    columns(NEXT),
    problemsLine(audit),
  ]);
};

/** Every table of the audit. */
export const allText = (audit: Audit): string =>
  paragraphs([
    opening(audit.claims ?? []),
    wrap(HOW_IT_IS_READ),
    ...[...claimTables(audit.claims ?? []), ...paperTables(audit), ...otherTables(audit)].flatMap(
      tableBlocks,
    ),
    ['"semionline audit CLAIM" gives the evidence for one claim.'],
    problemsLine(audit),
  ]);

const blockLines = (block: DetailBlock): Lines => {
  switch (block.kind) {
    case 'paragraph':
      return wrap(block.text, WIDTH - 2);
    case 'charts':
      return block.charts.flatMap(ganttText);
    case 'proof':
      return proofLines(explainAccepted(block.certificate), WIDTH - 2);
    case 'command':
      return [`${block.label}: ${block.text}`];
  }
};

const claimBlocks = (judged: JudgedClaim): readonly Lines[] => {
  const { heading, paragraphs: introduction } = introduce(judged.claim);
  return [
    wrap(heading),
    ...introduction.map((text) => wrap(text)),
    ...detailsOf(judged).flatMap(({ heading, verdict, blocks }) => [
      [`${heading}: ${verdict}`],
      ...blocks.map((block) => blockLines(block).map(indent)),
    ]),
  ];
};

/** Each claim in full, and then the other tables. */
export const detailText = (audit: Audit): string =>
  paragraphs([
    ...(audit.claims ?? []).flatMap(claimBlocks),
    ...otherTables(audit).flatMap(tableBlocks),
    problemsLine(audit),
  ]);
