/** The outline of a long proof: its cases, as deep as fits on a screen. */
import { count } from '../../../spec/model/text';
import { type Block, mapProse, paragraph } from './document';

const MOST_LINES = 24;
const MOST_CHARACTERS = 60;

const caseLines = (blocks: readonly Block[], depth: number): readonly string[] =>
  depth === 0
    ? []
    : blocks.flatMap((block) => {
        if (block.kind !== 'case') return [];
        // The numbers of inequalities and their reasons mean nothing before the proof.
        const title = mapProse(block.text, String, (math) => math.replace(/^\(\d+\) /, ''))
          .join('')
          .replace(/ \[.*?\]|\.$/g, '');
        const short = title.length > MOST_CHARACTERS ? `${title.slice(0, MOST_CHARACTERS)}…` : title;
        return [
          `${block.lead} ${short} (${count(block.sums, 'sum')})`,
          ...caseLines(block.blocks, depth - 1).map((line) => `  ${line}`),
        ];
      });

/** The most detailed of `linesTo(1)`, `linesTo(2)`, … that fits, or else the first. */
export const deepestThatFits = (
  linesTo: (depth: number) => readonly string[],
  depth = 1,
): readonly string[] => {
  const [lines, deeper] = [linesTo(depth), linesTo(depth + 1)];
  return deeper.length > MOST_LINES || deeper.length === lines.length
    ? lines
    : deepestThatFits(linesTo, depth + 1);
};

export const outlineOf = (blocks: readonly Block[], sums: number, facts: number): readonly Block[] => {
  const lines = deepestThatFits((depth) => caseLines(blocks, depth));
  return [
    paragraph(
      'The proof supposes that some job, the culprit, is the first to break the claim, and splits into cases. ' +
        `They end in ${count(sums, 'sum')} of ${facts.toLocaleString('en-US')} different inequalities, and each sum is a contradiction.` +
        (lines.length > 0 ? ' The main cases are these.' : ''),
      'Outline.',
    ),
    ...(lines.length > 0 ? [{ kind: 'listing', lines } as const] : []),
  ];
};
