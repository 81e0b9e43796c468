import { printable } from '../../spec/model/text';
import type { ReportTable, TableDocument } from './table';

export const escapeMarkdown = (text: string): string => printable(text).replace(/[\\`*_<>[\]|&~$]/g, '\\$&');

/** Inside backticks a backslash escapes nothing but the bar, so other odd text is set as plain text. */
const asCode = (text: string): string =>
  /[`\\|]/.test(text) ? escapeMarkdown(text) : `\`${printable(text)}\``;

/** The columns are padded, so that the source can be read too. */
export const markdownTable = ({ head, rows, code = [] }: ReportTable): string => {
  const cells = [
    head.map(escapeMarkdown),
    ...rows.map((row) => row.map((cell, c) => (code.includes(c) ? asCode(cell) : escapeMarkdown(cell)))),
  ];
  const widths = head.map((_, c) => Math.max(3, ...cells.map((row) => row[c].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  return cells
    .toSpliced(1, 0, rule)
    .map((row) => `| ${row.map((cell, c) => cell.padEnd(widths[c])).join(' | ')} |`)
    .join('\n');
};

export const markdownDocument = ({ title, paragraphs, tables }: TableDocument): string =>
  `${[
    `# ${title}`,
    ...paragraphs.map(escapeMarkdown),
    ...tables.flatMap((table) => [
      `## ${table.title}`,
      ...(table.note ? [escapeMarkdown(table.note)] : []),
      markdownTable(table),
    ]),
  ].join('\n\n')}\n`;
