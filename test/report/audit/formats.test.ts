import { auditHtml } from '../../../src/report/audit/html';
import { detailText } from '../../../src/report/audit/text';
import { auditLatex, auditMarkdown, AWKWARD, awkwardAudit } from './awkward';

const audit = awkwardAudit();

test('in HTML, a name stays text', () => {
  const page = auditHtml(audit, '1.2.3');
  expect(page).not.toContain('<script');
  expect(page).toContain('ratios/&lt;script&gt;50%_a&amp;b');
});

test('in Markdown, a name stays text and within its cell', () => {
  const page = auditMarkdown(audit, '1.2.3');
  expect(page).toContain('| ratios/\\<script\\>50%\\_a\\&b\\|\\$x^\\~#{}\\\\input\\`\\[\\*--é.json |');
  const tables = page
    .trimEnd()
    .split('\n\n')
    .filter((block) => block.startsWith('|'));
  expect(tables).toHaveLength(8);
  for (const table of tables) {
    const widths = table.split('\n').map((row) => row.replace(/\\./g, '').split('|').length);
    expect(new Set(widths).size).toBe(1);
  }
});

test('in LaTeX, a name stays text', () => {
  const page = auditLatex(audit, '1.2.3');
  expect(page).toMatch(/^[ -~\n]*$/);
  expect(page).not.toContain('\\input');
  expect(page).toContain('\\ensuremath{<}script\\ensuremath{>}50\\%\\_a\\&b');
});

test.each([
  ['text', detailText],
  ['HTML', auditHtml],
  ['Markdown', auditMarkdown],
  ['LaTeX', auditLatex],
])('%s says that certificates were refused, and that Coq was not run', (_, render) => {
  const page = render(audit, '1.2.3').replace(/\s+/g, ' ');
  expect(page).toMatch(/ertificates (that )?could not be used/);
  expect(page).toContain('unrefuted');
  expect(page).toContain('The audit does not run Coq');
});

test('plain text leaves a name as it is', () => expect(detailText(audit)).toContain(AWKWARD));
