import fc from 'fast-check';
import { decimal } from '../../spec/model/decimal';
import { fraction } from '../../spec/model/fraction';
import { ganttSvg } from '../../src/report/gantt-svg';
import { ganttText } from '../../src/report/gantt-text';
import { sizes } from '../support/values';

const CHART = { title: 'three jobs', machines: 2, jobs: sizes('3 2 1'), assignment: [1, 2, 2] };

const bars = (svg) =>
  [...svg.matchAll(/<rect x="(.+?)" y="(.+?)" width="(.+?)"/g)].map((match) => match.slice(1).map(Number));

test('a text chart is to scale, and marks the bound', () => {
  expect(ganttText({ ...CHART, bound: { load: fraction(2), label: 'here' } })).toEqual([
    'three jobs',
    'M1 |                             3                             | 3',
    'M2 |                   2                   |         1         | 3',
    '                                           ^ here',
  ]);
});

test('the bars of a picture are to scale, and follow one another', () => {
  const [[x1, y1, w1], [x2, y2, w2], [x3, y3, w3]] = bars(ganttSvg(CHART));
  expect([x2, y3, y2 > y1]).toEqual([x1, y2, true]);
  expect(x3).toBeCloseTo(x2 + w2, 1);
  expect(w1 / w3).toBeCloseTo(3, 2);
});

test.each(['0 0 0', '3e400 2e400 1e400', '3e-400 2e-400 1e-400', '1e300 1 0'])(
  'the sizes %s can be drawn',
  (jobs) => {
    const drawn = bars(ganttSvg({ ...CHART, jobs: sizes(jobs) }));
    expect(drawn.length).toBeGreaterThan(1);
    for (const [x, , width] of drawn) expect(x + width).toBeLessThan(800);
  },
);

test('a picture of many jobs stays small, and counts them all', () => {
  const jobs = Array(20_000).fill(decimal(1));
  const svg = ganttSvg({ ...CHART, jobs, assignment: jobs.map((_, k) => 1 + (k % 2)) });
  expect(svg.length).toBeLessThan(5_000);
  expect(svg.match(/<title>10,000 small jobs/g)).toHaveLength(2);
});

test('no name or title adds markup', () => {
  const tags = (text) =>
    ganttSvg({ ...CHART, title: text, names: [text] })
      .match(/<[^>]*>/g)
      .map((tag) => /^<\/?\w+/.exec(tag)[0]);
  const piece = fc.constantFrom('<script>', '50%_a&b', '"', "'", '>', ']]>', '&lt;', '\0', '\ud800', '名');
  fc.assert(
    fc.property(fc.string({ unit: piece, minLength: 1 }), (text) => {
      expect(tags(text)).toEqual(tags('plain'));
      expect(ganttSvg({ ...CHART, names: [text] })).not.toMatch(
        /&(?!amp;|lt;|gt;|quot;)|(?!\n)[\p{Cc}\p{Cs}]/u,
      );
    }),
  );
});
