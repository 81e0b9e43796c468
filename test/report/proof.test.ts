// Reads a printed proof back as a referee would, with nothing but its text.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Fraction from 'fraction.js';
import { orThrow } from '../../spec/model/failure';
import { ratio } from '../../src';
import { explainCertificate, proofAs } from '../../src/report/proof/explain';
import { proofMarkup } from '../../src/report/proof/html';
import { cli, ROOT, scratch } from '../support/cli';

const FOLDER = join(ROOT, 'proofs/certificates');
const { write } = scratch();
const read = (file) => readFileSync(join(FOLDER, file), 'utf8');
const explained = (text) => orThrow(explainCertificate(JSON.parse(text)));
const printed = (text, format = 'text') => proofAs(format, explained(text));

/** Adds a multiple of one side, such as `l1 + 7/12 Sum`, to a table of coefficients. */
const addSide = (sum, side, times) =>
  side.split(' + ').forEach((term) => {
    const [name, factor = 1] = term.split(' ').reverse();
    if (name !== '0') sum.set(name, times.mul(factor).add(sum.get(name) ?? 0));
  });

/** The printed sums that are not what they are said to be, and the number of all of them. */
const wrongSums = (markdown) => {
  const facts = new Map();
  for (const [, number, left, sign, right] of markdown.matchAll(/`\((\d+)\) ([^`]+) ([<>≤≥]) ([^`]+)`/g))
    facts.set(number, '<≤'.includes(sign) ? [left, right, sign === '<'] : [right, left, sign === '>']);
  const sums = [...markdown.matchAll(/`([^`]+)` gives `([^`]+) < 0`|`(\(\d+\))` is impossible/g)];
  const wrong = sums.filter(([, cited, total, single]) => {
    const sum = new Map();
    const strict = (cited ?? single).split(' + ').map((summand) => {
      const [, times = 1, number] = /^(?:(.+)·)?\((\d+)\)$/.exec(summand);
      const [smaller, larger, isStrict] = facts.get(number);
      addSide(sum, smaller, new Fraction(times));
      addSide(sum, larger, new Fraction(times).neg());
      return isStrict;
    });
    const isAbsurd = strict.includes(true) && [...sum.values()].every((value) => value.gte(0));
    if (total) addSide(sum, total, new Fraction(-1));
    return !isAbsurd || (total && [...sum.values()].some((value) => !value.equals(0)));
  });
  return { wrong: wrong.map(([text]) => text), count: sums.length };
};

const SMALL = ['claims', 'parameters', 'ratios']
  .flatMap((folder) => readdirSync(join(FOLDER, folder)).map((name) => `${folder}/${name}`))
  .filter((file) => read(file).length < 8_000 && JSON.parse(read(file)).kind === 'rule');

test.each(SMALL)('every sum in the proof of %s adds up', (file) => {
  const { wrong, count } = wrongSums(printed(read(file), 'markdown'));
  expect(wrong).toEqual([]);
  expect(count).toBeGreaterThan(0);
});

test('the reader of sums notices a wrong multiple and a wrong inequality', () => {
  const markdown = printed(read('claims/theorem-5-optimum.json'), 'markdown');
  expect(wrongSums(markdown.replace('7/12·(1)', '5/12·(1)')).wrong).toHaveLength(1);
  expect(wrongSums(markdown.replace('Sum ≤ 2 Opt', 'Sum ≤ 3 Opt')).wrong.length).toBeGreaterThan(1);
});

test('Theorem 5 fits 60 lines, and so do other threshold rules for two machines', () => {
  const others = ['3/5', '2/3', '7/12', '4/7', '1/2'].map(
    (share) => orThrow(ratio({ rule: `machines 2 if l1 + p <= ${share} * Sum then M1 else M2` })).certificate,
  );
  for (const text of [read('claims/theorem-5-optimum.json'), read('ratios/sum-2-optimum.json'), ...others])
    expect(printed(text).split('\n').length).toBeLessThanOrEqual(60);
});

test('a long proof gives its outline first, and folds in HTML', () => {
  const long = explained(read('ratios/sd-optimum.json'));
  expect(proofAs('text', long)).toMatch(/^Theorem\.[^]*^Outline\.[^]*^Proof\./m);
  expect(proofMarkup(long).source).toMatch(/<details><summary>The whole proof/);
});

test('a wrong certificate is not explained', () => {
  const file = write('low.json', read('claims/theorem-5-optimum.json').replace('"7/6"', '"8/7"'));
  expect(cli(['verify', file, '--explain'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^invalid/),
  });
});

test('the comments of a rule reach no format', () => {
  const { certificate } = orThrow(ratio({ rule: 'machines 2 # \\input{x} <script> ```\nelse lightest' }));
  const formats = [
    ...['text', 'markdown', 'latex'].map((format) => printed(certificate, format)),
    proofMarkup(explained(certificate)).source,
  ];
  for (const text of formats) expect(text).not.toMatch(/input|script/);
});
