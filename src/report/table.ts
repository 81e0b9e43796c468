/** Tables of plain text. Each format escapes and sets them in its own way. */
export interface ReportTable {
  readonly id: string;
  readonly title: string;
  readonly note?: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The columns that hold commands, paths or hashes. */
  readonly code?: readonly number[];
}

/** A report that consists of some opening paragraphs and then tables. */
export interface TableDocument {
  /** The prefix of the tables' labels in LaTeX. */
  readonly id: string;
  readonly title: string;
  readonly paragraphs: readonly string[];
  readonly tables: readonly ReportTable[];
}

/** Lines with their cells set in columns. */
export const columns = (rows: readonly (readonly string[])[]): readonly string[] => {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, c) => (widths[c] = Math.max(widths[c] ?? 0, cell.length)));
  return rows.map((row) =>
    row
      .map((cell, c) => cell.padEnd(widths[c]))
      .join('  ')
      .trimEnd(),
  );
};
