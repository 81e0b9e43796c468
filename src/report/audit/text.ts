/** The audit on a terminal. */
import { count } from '../../../spec/model/text';
import type { Audit } from '../../audit/audit';
import type { RecomputedExample } from '../../audit/examples';
import type { JudgedClaim } from '../../audit/judge';
import { ganttText } from '../gantt-text';
import { columns, type ReportTable, wrap } from '../table';
import { COQ_NOTE } from './coq';
import { detailsOf, type DetailBlock, ruleSentence } from './details';
import { claimTables, otherTables } from './tables';
import { treeOf } from './tree';
import { LEGEND, PROBLEM, tally, TITLE, TWO_DENOMINATORS } from './words';

const WIDTH = 100;

const indent = (line: string): string => (line === '' ? line : `  ${line}`);

const paragraphs = (blocks: readonly (readonly string[])[]): string =>
  blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');

const examplesLine = (examples: readonly RecomputedExample[]): string =>
  `Of ${count(examples.length, 'worked example')}: ${examples.filter(({ agrees }) => agrees).length} ` +
  'come out as printed, against paper.';

const problemsLine = ({ problems }: Audit): readonly string[] =>
  problems.length > 0
    ? [
        `${count(problems.length, 'certificate')} could not be used: see the warnings. No verdict rests on them.`,
      ]
    : [];

const MORE = '"semionline audit theorem-4" tells one claim in full, and names its Coq theorem.';

/** All claims on one screen. */
export const overviewText = (audit: Audit): string => {
  const claims = audit.claims ?? [];
  const rows = claimTables(claims).flatMap(({ title, head, rows }, t) => [
    [title.toUpperCase(), '', ...(t === 0 ? head.slice(2).map((cell) => cell.toUpperCase()) : [])],
    ...rows,
  ]);
  const summary = [tally(claims), audit.examples && examplesLine(audit.examples)];
  const footer = `${LEGEND} ${MORE} ${COQ_NOTE}`;
  return paragraphs([
    wrap(`${TITLE}. ${PROBLEM} ${TWO_DENOMINATORS}`),
    columns(rows),
    [...wrap(footer), ...summary.filter((line) => line !== undefined), ...problemsLine(audit)],
  ]);
};

const MOST_TREE_LINES = 20;

const partLines = (part: DetailBlock): readonly string[] => {
  switch (part.kind) {
    case 'paragraph':
      return wrap(part.text, WIDTH - 2);
    case 'charts':
      return part.charts.flatMap(ganttText).map(indent);
    case 'tree':
      return treeOf(part.certificate, MOST_TREE_LINES).map(indent);
    case 'command':
      return [`Reproduce: ${part.text}`];
  }
};

const claimBlocks = (judged: JudgedClaim): readonly (readonly string[])[] => {
  const { id, place, sentence, remark } = judged.claim;
  const rule = ruleSentence(judged.claim);
  return [
    [`${id}: ${place}`, ...wrap(sentence), ...(rule ? wrap(rule) : [])],
    remark ? wrap(`Remark: ${remark}`) : [],
    ...detailsOf(judged).flatMap(({ heading, judgement, parts }) => [
      [`${heading}: ${judgement.verdict}`],
      ...parts.map((part) => partLines(part).map(indent)),
    ]),
    wrap(TWO_DENOMINATORS),
  ];
};

const tableBlocks = ({ title, note, head, rows }: ReportTable): readonly (readonly string[])[] => [
  [title, ...(note ? wrap(note) : [])],
  columns([head, ...rows]),
];

/** Each claim in full, and then the other tables. */
export const detailText = (audit: Audit): string =>
  paragraphs([
    ...(audit.claims ?? []).flatMap(claimBlocks),
    ...otherTables(audit).flatMap(tableBlocks),
    problemsLine(audit),
  ]);
