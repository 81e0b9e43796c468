/** Tables for the HTML page. A verdict gets its sign, and a claim's name becomes a link to its evidence. */
import { type Content, element, type Markup } from '../markup';
import { groupsOf, type ReportTable } from '../table';

/** Each verdict has a sign of its own, so that it stands out without colour. */
const SIGNS: ReadonlyMap<string, string> = new Map([
  ['proved', '✓'],
  ['proved in Coq', '✓'],
  ['refuted', '✗'],
  ['unrefuted', '?'],
]);

export const verdictMarkup = (words: string): Markup =>
  element('b', { class: words.split(' ')[0] }, `${SIGNS.get(words)}\u00a0${words}`);

const cellContent = (heading: string, text: string): Content => {
  if (heading === 'verdict') return verdictMarkup(text);
  if (heading === 'theorem') return element('a', { href: `#theorem-${text}` }, `Theorem\u00a0${text}`);
  return heading === 'judged as' || heading === 'claim' ? element('a', { href: `#${text}` }, text) : text;
};

/** Each cell carries its heading, which a narrow screen shows beside it. */
export const tableMarkup = (table: ReportTable): Markup => {
  const { head, code = [], groupColumns = 0 } = table;
  const groupMarkup = (rows: ReportTable['rows']): Content =>
    rows.map((row, r) => {
      const cells = row.map((text, c) => {
        const content = code.includes(c) ? element('code', {}, text) : cellContent(head[c], text);
        if (c >= groupColumns) return element('td', { 'data-label': head[c] }, content);
        return r === 0 ? element('th', { scope: 'rowgroup', rowspan: rows.length }, content) : undefined;
      });
      return element('tr', {}, cells);
    });
  return element(
    'table',
    { class: head.includes('verdict') ? 'claims' : undefined },
    element(
      'thead',
      {},
      element(
        'tr',
        {},
        head.map((text) => element('th', { scope: 'col' }, text)),
      ),
    ),
    groupsOf(table).map((rows) => element('tbody', {}, groupMarkup(rows))),
  );
};
