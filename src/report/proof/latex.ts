/** A proof as a LaTeX document. */
import { escapeLatex, latexArticle } from '../latex';
import { type Block, blocksOf, type Explanation, mapProse, type Prose } from './document';

const SIGNS: Readonly<Record<string, string>> = {
  '≤': '\\le ',
  '≥': '\\ge ',
  '·': '\\cdot ',
  '…': '\\dots ',
  ε: '\\varepsilon ',
};

/** Names get their subscripts. A number in brackets before an inequality stands apart from it. */
export const latexMath = (math: string): string =>
  `$${math
    .replace(/[^\w +\-*/=<>(),.≤≥·…ε]/g, '?')
    .replace(/([A-Za-z]+)(\d*)|_/g, (_, name: string = '?', number: string = '') => {
      const word = name.length > 1 ? `\\mathit{${name}}` : name;
      return number ? `${word}_{${number}}` : word;
    })
    .replace(/^(\(\d+\)) (?!\+)/, '$1\\ ')
    .replace(/(\d) (?=[A-Za-z\\])/g, '$1\\,')
    .replace(/[≤≥·…ε]/g, (sign) => SIGNS[sign])}$`;

export const latexProse = (text: Prose): string => mapProse(text, escapeLatex, latexMath).join('');

const BOXES: Readonly<Record<string, string>> = { '│': '|', '├': '+', '└': '+', '─': '-', '→': '->' };

/** Each line is a paragraph of its own, so a long one breaks, and no text can end the listing early. */
export const latexListing = (lines: readonly string[]): string =>
  [
    '{\\ttfamily\\footnotesize\\raggedright\\parskip=0pt',
    ...lines.map((line) => {
      const plain = line.replace(/[│├└─→]/g, (sign) => BOXES[sign]);
      return `\\noindent\\hangindent=4em\\mbox{}${escapeLatex(plain).replaceAll(' ', '\\ ')}\\par`;
    }),
    '}',
  ].join('\n');

const MOST_DEPTH = 8;

export const latexBlocks = (blocks: readonly Block[], depth = 0): readonly string[] =>
  blocks.flatMap((block) => {
    const indented = (text: string, more = 0): string =>
      `{\\leftskip=${Math.min(depth, MOST_DEPTH) + more}em ${text}\\par}`;
    switch (block.kind) {
      case 'paragraph':
        return indented(
          `${block.lead ? `\\textbf{${escapeLatex(block.lead)}} ` : ''}${latexProse(block.text)}`,
        );
      case 'facts':
        return block.rows.map(([label, math, reason]) =>
          indented(`${latexMath(`${label} ${math}`)}\\quad {[}${latexProse(reason)}]`, 2),
        );
      case 'listing':
        return latexListing(block.lines);
      case 'case':
        return [
          indented(`\\textbf{${escapeLatex(block.lead)}} ${latexProse(block.text)}`),
          ...latexBlocks(block.blocks, depth + 1),
        ];
    }
  });

export const latexPage = (paragraphs: readonly string[]): string =>
  latexArticle(['\\parindent=0pt \\parskip=3pt \\raggedright', ...paragraphs]);

export const proofLatex = (explanation: Explanation): string => latexPage(latexBlocks(blocksOf(explanation)));
