/** A whole document, so that it compiles as it is. Each table can be lifted out of it. */
import { columnWidths, type ReportTable, type TableDocument } from './table';

const COMMANDS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\ensuremath{<}',
  '>': '\\ensuremath{>}',
  '|': '\\textbar{}',
  '[': '{[}',
  '*': '{*}',
  '"': "''",
  '≤': '\\ensuremath{\\le}',
  '≥': '\\ensuremath{\\ge}',
  '≈': '\\ensuremath{\\approx}',
  '·': '\\ensuremath{\\cdot}',
  '−': '\\ensuremath{-}',
  '√': '\\ensuremath{\\surd}',
  σ: '\\ensuremath{\\sigma}',
  '…': '\\dots{}',
  ε: '\\ensuremath{\\varepsilon}',
  á: "\\'a",
  ó: "\\'o",
  ý: "\\'y",
  ö: '\\"o',
};

/** The result is ASCII. A character that has no command here becomes a question mark. */
export const escapeLatex = (text: string): string =>
  text
    .replace(/"([^"]*)"/g, "``$1''")
    .replace(/[^ -~]|[\\^~<>|[*"#$%&_{}]/gu, (character) =>
      '#$%&_{}'.includes(character) ? `\\${character}` : (COMMANDS[character] ?? '?'),
    )
    .replace(/-(?=-)/g, '-{}');

/** A longer table cannot float, and runs over pages. */
const MOST_FLOATING_ROWS = 30;

/** About so many characters of the tables' type fill a line. */
const LINE_WIDTH = 110;

/** A column whose cells do not fit gets a fixed width, and breaks them into lines. */
const columnsOf = (table: ReportTable): string => {
  const natural = columnWidths(table, Infinity);
  const share = (width: number): string => ((0.95 * width) / LINE_WIDTH).toFixed(3);
  return columnWidths(table, LINE_WIDTH)
    .map((width, c) =>
      width < natural[c] ? `>{\\raggedright\\arraybackslash}p{${share(width)}\\textwidth}` : 'l',
    )
    .join('');
};

const latexTable = (table: ReportTable, prefix: string): readonly string[] => {
  const { id, title, note, head, rows, code = [] } = table;
  const line = (cells: readonly string[]): string => `${cells.join(' & ')} \\\\`;
  const cell = (text: string, c: number): string =>
    code.includes(c) ? `\\texttt{${escapeLatex(text)}}` : escapeLatex(text);
  const columns = `{@{}${columnsOf(table)}@{}}`;
  const caption = `\\caption{${escapeLatex(`${title}.${note ? ` ${note}` : ''}`)}}\\label{tab:${prefix}-${id}}`;
  const top = ['\\toprule', line(head.map(escapeLatex)), '\\midrule'];
  const body = [...rows.map((row) => line(row.map(cell))), '\\bottomrule'];
  return rows.length > MOST_FLOATING_ROWS
    ? [
        '\\clearpage',
        `{\\footnotesize\\begin{longtable}${columns}`,
        ...[line([caption]), ...top, '\\endfirsthead', ...top, '\\endhead', ...body],
        '\\end{longtable}}',
      ]
    : [
        '\\begin{table}[!htbp]\\centering\\footnotesize',
        ...[caption, '\\smallskip', `\\begin{tabular}${columns}`, ...top, ...body, '\\end{tabular}'],
        '\\end{table}',
      ];
};

export const latexArticle = (lines: readonly string[]): string =>
  [
    '\\documentclass{article}',
    '\\usepackage[a4paper,margin=18mm]{geometry}',
    '\\usepackage{array,booktabs,longtable}',
    '\\begin{document}',
    ...lines,
    '\\end{document}',
    '',
  ].join('\n');

export const latexDocument = ({ id, title, paragraphs, tables }: TableDocument): string =>
  latexArticle([
    `\\section*{${escapeLatex(title)}}`,
    paragraphs.map(escapeLatex).join('\n\n'),
    ...tables.flatMap((table) => ['', ...latexTable(table, id)]),
  ]);
