/** A proof in Markdown. Its mathematics is set as code, so it reads the same with any renderer. */
import { escapeMarkdown } from '../markdown';
import { type Block, blocksOf, type Explanation, mapProse, type Prose } from './document';

const prose = (text: Prose): string => mapProse(text, escapeMarkdown, (math) => `\`${math}\``).join('');

const paragraphsOf = (block: Block): readonly string[] => {
  switch (block.kind) {
    case 'paragraph':
      return [`${block.lead ? `**${block.lead}** ` : ''}${prose(block.text)}`];
    case 'facts':
      return [
        block.rows.map(([label, math, reason]) => `- \`${label} ${math}\` (${prose(reason)})`).join('\n'),
      ];
    case 'listing':
      return [['```text', ...block.lines, '```'].join('\n')];
    case 'case':
      return [`**${block.lead}** ${prose(block.text)}`, ...block.blocks.flatMap(paragraphsOf)];
  }
};

export const proofMarkdown = (explanation: Explanation): string =>
  `${blocksOf(explanation).flatMap(paragraphsOf).join('\n\n')}\n`;
