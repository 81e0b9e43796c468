/** One page with no script and nothing to fetch. */
import { CLAIMS } from '../../../spec/claims/claims';
import type { Audit } from '../../audit/audit';
import type { AcceptedCertificate } from '../../audit/certificates';
import { type RatioCurves, JOB_COUNTS } from '../../audit/curves';
import type { JudgedClaim } from '../../audit/judge';
import { ganttPicture } from '../gantt-svg';
import { type Content, element, type Markup } from '../markup';
import type { ReportTable } from '../table';
import { plotOf } from './plot';
import { detailsOf, type DetailBlock, ruleSentence } from './details';
import { STYLE } from './style';
import { certificateTables, claimTables, otherTables } from './tables';
import { TREE_KEY, treeOf } from './tree';
import {
  algorithmWords,
  LEGEND,
  PROBLEM,
  sentenceOf,
  tally,
  TITLE,
  TWO_DENOMINATORS,
  verifyCommand,
} from './words';

const tag = (name: string, ...content: readonly Content[]): Markup => element(name, {}, content);
const note = (...content: readonly Content[]): Markup => element('p', { class: 'note' }, content);
const figures = (content: Content): Markup => element('div', { class: 'figures' }, content);
const command = (text: string): Markup => tag('p', 'Reproduce: ', tag('code', text));

/** Each verdict has a sign of its own, so that it stands out without colour. */
const SIGNS: Readonly<Record<string, string>> = { proved: '✓', refuted: '✗', unrefuted: '?' };

const verdict = (word: string): Markup => element('b', { class: word }, `${SIGNS[word]}\u00a0${word}`);

const cellContent = (text: string): Content => {
  if (CLAIMS.some(({ id }) => id === text)) return element('a', { href: `#${text}` }, text);
  const [word] = /^(proved|refuted|unrefuted)\b/.exec(text) ?? [];
  return word ? [verdict(word), text.slice(word.length)] : text;
};

const table = ({ head, rows, code = [] }: ReportTable, kind?: string): Markup => {
  const heading = (text: string): Markup => element('th', { scope: 'col' }, text);
  const cell = (text: string, c: number): Markup =>
    element('td', { 'data-label': head[c] }, code.includes(c) ? tag('code', text) : cellContent(text));
  const body = rows.map((row) => tag('tr', row.map(cell)));
  return element('table', { class: kind }, tag('thead', tag('tr', head.map(heading))), tag('tbody', body));
};

const [FIRST_TREE_LINES, MOST_TREE_LINES] = [20, 2_000];

const lines = (text: readonly string[]): Markup => element('pre', { tabindex: 0 }, text.join('\n'));

/** A long tree shows its start, and the rest on request. */
const tree = (certificate: AcceptedCertificate): Content => {
  const whole = treeOf(certificate, MOST_TREE_LINES);
  return whole.length <= 2 * FIRST_TREE_LINES
    ? lines(whole)
    : [
        lines(treeOf(certificate, FIRST_TREE_LINES)),
        tag('details', tag('summary', 'The whole tree'), lines(whole)),
      ];
};

const part = (content: DetailBlock): Content => {
  switch (content.kind) {
    case 'paragraph':
      return tag('p', content.text);
    case 'charts':
      return figures(content.charts.map((chart) => ganttPicture(chart)));
    case 'tree':
      return tree(content.certificate);
    case 'command':
      return command(content.text);
  }
};

const article = (judged: JudgedClaim): Markup => {
  const { id, place, sentence, remark } = judged.claim;
  const rule = ruleSentence(judged.claim);
  return element(
    'article',
    { id },
    tag('h3', `${id}: ${place}`),
    tag('blockquote', sentence),
    rule && tag('p', rule),
    remark && note(`Remark: ${remark}`),
    detailsOf(judged).map(({ heading, judgement, parts }) => [
      tag('h4', `${heading}: `, verdict(judgement.verdict)),
      parts.map(part),
    ]),
  );
};

const plot = (curves: RatioCurves): Markup => {
  const { algorithm, exact, maxSum } = curves;
  const basis = exact ? 'exact' : `worst found${maxSum ? `, whole sizes, Sum ≤ ${maxSum}` : ''}`;
  return tag(
    'figure',
    tag('figcaption', tag('b', algorithm.id), `, m = ${algorithm.spec.machines}: ${basis}`),
    plotOf(curves),
  );
};

interface Section {
  readonly id: string;
  readonly title: string;
  readonly content: Content;
}

const tableSection = (shown: ReportTable): Section => ({
  id: shown.id,
  title: shown.title,
  content: [shown.note && note(shown.note), table(shown)],
});

const glance = (claims: readonly JudgedClaim[]): Section => ({
  id: 'verdicts',
  title: 'Verdicts at a glance',
  content: [
    tally(claims) && tag('p', tag('b', tally(claims))),
    note(LEGEND),
    claimTables(claims).map((group) => [tag('h3', group.title), table(group, 'claims')]),
  ],
});

const plots = (curves: readonly RatioCurves[]): Section => ({
  id: 'plots',
  title: 'Worst ratio against n',
  content: [
    note(
      `The key gives each ratio at n = ${JOB_COUNTS.length}. An exact point is a supremum over real sizes, ` +
        'found by the prover for this page. One such: ',
      tag(
        'code',
        `semionline ratio ${algorithmWords(curves[0].algorithm.id, curves[0].algorithm.spec.machines)} --against optimum --jobs 4`,
      ),
    ),
    figures(curves.map(plot)),
  ],
});

/** The trees that no claim has shown already. */
const otherTrees = ({ claims = [], certificates }: Audit): Section | undefined => {
  const told = claims.flatMap(detailsOf).flatMap(({ parts }) => parts);
  const others = certificates.filter(
    (certificate) =>
      certificate.verified.kind === 'adversary' &&
      !told.some((shown) => shown.kind === 'tree' && shown.certificate === certificate),
  );
  const content = others.map((certificate) => [
    tag('h3', certificate.file),
    tag('p', sentenceOf(certificate)),
    tree(certificate),
    command(verifyCommand(certificate)),
  ]);
  return others.length > 0
    ? { id: 'trees', title: 'Further adversary trees', content: [note(TREE_KEY), content] }
    : undefined;
};

export const auditHtml = (audit: Audit, version: string): string => {
  const { claims, curves, problems } = audit;
  const sections = [
    claims && glance(claims),
    claims && { id: 'claims', title: 'The claims in full', content: claims.map(article) },
    curves && plots(curves),
    ...otherTables(audit).map(tableSection),
    otherTrees(audit),
    ...certificateTables(audit).map(tableSection),
  ].filter((section) => section !== undefined);
  const head = tag(
    'head',
    element('meta', { charset: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('meta', {
      'http-equiv': 'Content-Security-Policy',
      content: "default-src 'none'; style-src 'unsafe-inline'",
    }),
    tag('title', TITLE),
    tag('style', STYLE),
  );
  const body = tag(
    'body',
    tag('h1', TITLE),
    tag('p', `${PROBLEM} ${TWO_DENOMINATORS}`),
    note(
      `Made by semionline ${version}. Every verdict was computed for this page. "Proved" holds for all ` +
        "instances, and a command's paths start at the package's own folder.",
    ),
    problems.length > 0
      ? element(
          'p',
          { class: 'warning' },
          element('a', { href: '#problems' }, 'Some certificates could not be used.'),
        )
      : undefined,
    tag(
      'nav',
      sections.map(({ id, title }) => element('a', { href: `#${id}` }, title)),
    ),
    tag(
      'main',
      sections.map(({ id, title, content }) => element('section', { id }, tag('h2', title), content)),
    ),
  );
  return `<!doctype html>\n${element('html', { lang: 'en' }, head, body).source}`;
};
