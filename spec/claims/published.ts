/** The kinds of knowledge that `bounds` lists, and the bounds that others have published for them. */
import { orThrow } from '../model/failure';
import { type Fraction, parseFraction } from '../model/fraction';
import { type Knowledge, parseKnowledge } from '../model/knowledge';

export interface CitedFigure {
  readonly text: string;
  /** An irrational figure is rounded to five places. */
  readonly value: Fraction;
}

/** These were seen in abstracts or at second hand. They are cited, and never checked. */
export interface Published {
  readonly lower?: CitedFigure;
  readonly upper: CitedFigure;
  readonly source: string;
}

export interface FieldRow {
  readonly knows: Knowledge;
  /** By the number of machines. */
  readonly published: Readonly<Partial<Record<number, Published>>>;
}

const IRRATIONAL: Readonly<Record<string, string>> = { '√3': '1.73205', '(1+√37)/6': '1.18046' };

const figure = (text: string): CitedFigure => ({
  text,
  value: orThrow(parseFraction(IRRATIONAL[text] ?? text)),
});

const between = (lower: string, upper: string, source: string): Published => ({
  lower: figure(lower),
  upper: figure(upper),
  source,
});
const exactly = (ratio: string, source: string): Published => between(ratio, ratio, source);
const atMost = (upper: string, source: string): Published => ({ upper: figure(upper), source });

const row = (phrases: string, published: FieldRow['published']): FieldRow => ({
  knows: orThrow(parseKnowledge(phrases)),
  published,
});

const CLASSICAL = 'Graham; Faigle, Kern and Turán';

export const FIELD: readonly FieldRow[] = [
  row('nothing', {
    2: exactly('3/2', CLASSICAL),
    3: exactly('5/3', CLASSICAL),
    4: between('√3', '26/15', 'Rudin; Chen, van Vliet and Woeginger'),
  }),
  row('sum', {
    2: exactly('4/3', 'Kellerer et al.'),
    3: between('1.3929', '27/19', 'Angelelli et al.'),
    4: atMost('1.585', 'Kellerer, Kotov and Gabay'),
  }),
  row('optimum', {
    2: exactly('4/3', 'Azar and Regev'),
    3: between('56/41', '11/8', 'Böhm et al.'),
    4: between('19/14', '31/22', 'Böhm and Simon; Lieskovský'),
  }),
  row('max', { 2: exactly('4/3', 'He and Zhang') }),
  row('decreasing', {
    2: exactly('7/6', 'Seiden et al.'),
    3: exactly('(1+√37)/6', 'Cheng et al.'),
    4: atMost('5/4', 'Cheng et al.'),
    5: atMost('5/4', 'Cheng et al.'),
  }),
  row('decreasing, sum', { 2: exactly('10/9', 'Tan and He') }),
  row('decreasing, optimum', { 2: exactly('10/9', 'Epstein') }),
  row('max, sum', { 2: exactly('6/5', 'Tan and He'), 3: exactly('4/3', 'Wu et al.') }),
  row('max, optimum', { 2: exactly('6/5', 'Cao et al.') }),
];
