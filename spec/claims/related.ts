/** The rows of Tables 2 and 3: bounds that the paper cites, all against the optimum. */
import { type Fraction, fraction } from '../model/fraction';
import type { Knowledge } from '../model/knowledge';

export interface CitedRow {
  /** A short name for what is known. */
  readonly setting: string;
  readonly table: 2 | 3;
  readonly machines: number;
  /** What the algorithm is told, in words. */
  readonly known: string;
  /** Whether a scheduler with this knowledge is told at least that. A lower bound for it then holds here too. */
  readonly isTold: (knowledge: Knowledge) => boolean;
  /** The table's digits. It gives one row no lower bound. */
  readonly printed: { readonly lower?: string; readonly upper: string };
  /** What the digits stand for. */
  readonly cited: string;
  /** An algorithm of the catalogue for this setting, if there is one. `minimax` plays in all of them. */
  readonly algorithm?: string;
}

type Test = CitedRow['isTold'];

const sum: Test = (knows) => knows.sum;
const max: Test = (knows) => knows.max;
const optimum: Test = (knows) => knows.optimum;
const decreasing: Test = ({ pattern }) => pattern !== 'any';
const leastSize: Test = ({ leastShare }) => leastShare !== undefined;

const mostShare =
  (admits: (share: Fraction) => boolean): Test =>
  (knows) =>
    knows.mostShare !== undefined && admits(knows.mostShare);

/** The r of sizes in [1, r]. */
const spread =
  (admits: (r: Fraction) => boolean): Test =>
  (knows) =>
    knows.spread !== undefined && admits(knows.spread);

const row =
  (table: CitedRow['table']) =>
  (
    setting: string,
    known: string,
    tests: readonly Test[],
    [cited, upper, lower]: readonly string[],
    algorithm?: string,
  ): CitedRow => ({
    setting,
    table,
    machines: table,
    known,
    isTold: (knowledge) => tests.every((test) => test(knowledge)),
    printed: { lower, upper },
    cited,
    algorithm,
  });

const [two, three] = [row(2), row(3)];

const FOUR_THIRDS = ['4/3', '1.33', '1.33'];
const SIX_FIFTHS = ['6/5', '1.2', '1.2'];
const SEVEN_SIXTHS = ['7/6', '1.16', '1.16'];

export const RELATED: readonly CitedRow[] = [
  two('sum', 'Sum', [sum], FOUR_THIRDS, 'kkst'),
  two('decr', 'Decr', [decreasing], SEVEN_SIXTHS, 'lpt'),
  two('sum-least', 'Sum, a least size', [sum, leastSize], FOUR_THIRDS, 'kkst'),
  two('sum-max', 'Sum, Max', [sum, max], SIX_FIFTHS, 'sm'),
  two('decr-sum', 'Sum, Decr', [sum, decreasing], ['10/9', '1.11', '1.11'], 'sd'),
  two(
    'sum-most',
    'Sum, sizes ≤ u·Sum, 0.25 < u < 0.3',
    [mostShare((u) => u.gt(fraction(1, 4)) && u.lt(fraction(3, 10)))],
    SIX_FIFTHS,
  ),
  two('max-optimum', 'Max, Opt', [max, optimum], SIX_FIFTHS),
  two(
    'decr-sizes',
    'Decr, sizes in [1, r], r ≥ 1.5',
    [decreasing, spread((r) => r.gte(fraction(3, 2)))],
    SEVEN_SIXTHS,
    'lpt',
  ),
  three(
    'sizes',
    'sizes in [1, r], 2 < r < 2.5',
    [spread((r) => r.gt(fraction(2)) && r.lt(fraction(5, 2)))],
    ['3/2', '1.5'],
  ),
  three('sum', 'Sum', [sum], ['1+(√129−9)/6 to 27/19', '1.421', '1.392']),
  three('sum-max', 'Sum, Max', [sum, max], FOUR_THIRDS),
  three('decr', 'Decr', [decreasing], ['(1+√37)/6', '1.18', '1.18'], 'ckk3'),
];
