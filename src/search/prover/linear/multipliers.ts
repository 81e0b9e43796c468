/** From the rough multipliers of a conflict to whole ones that are checked exactly. */
import type { FactRow } from './parts';
import { solveExactly } from './simplex';
import type { RoughConflict } from './tableau';

/** These rows, times these whole numbers, add up to a contradiction. */
export interface ExactConflict {
  readonly rows: readonly FactRow[];
  readonly multipliers: readonly (number | bigint)[];
}

const gcdOf = (a: number, b: number): number => (b === 0 ? a : gcdOf(b, a % b));

/** The denominator of the first convergent that comes very near the value. */
const denominatorOf = (value: number): number => {
  let [before, denominator, rest] = [0, 1, value];
  while (denominator < 1e9 && Math.abs(value * denominator - Math.round(value * denominator)) > 1e-6) {
    rest = 1 / (rest - Math.floor(rest));
    [before, denominator] = [denominator, Math.floor(rest) * denominator + before];
  }
  return denominator;
};

const sums: number[] = [];

/** Floats add and multiply whole numbers without error while these stay below 2^53. */
const contradicts = (rows: readonly FactRow[], multipliers: readonly number[]): boolean => {
  let [size, strict] = [0, false];
  for (const { variables = [] } of rows)
    for (const variable of variables) {
      while (sums.length <= variable) sums.push(0);
      sums[variable] = 0;
    }
  for (let r = 0; r < rows.length; r++) {
    const { variables = [], coefficients, whole, fact } = rows[r];
    if (!whole || !(multipliers[r] >= 1)) return false;
    strict ||= fact.strict;
    for (let k = 0; k < variables.length; k++) {
      sums[variables[k]] += multipliers[r] * coefficients[k];
      size += multipliers[r] * Math.abs(coefficients[k]);
    }
  }
  return strict && size < 2 ** 52 && rows.every(({ variables = [] }) => variables.every((v) => sums[v] <= 0));
};

const scaled = ({ rows, multipliers }: RoughConflict, scale: number): ExactConflict | undefined => {
  const whole = multipliers.map((multiplier) => Math.round(multiplier * scale));
  if (!whole.every(Number.isSafeInteger)) return undefined;
  const divisor = whole.reduce(gcdOf, 0);
  const reduced = whole.map((multiplier) => multiplier / divisor);
  return contradicts(rows, reduced) ? { rows, multipliers: reduced } : undefined;
};

export const conflictAmong = (
  rows: readonly FactRow[],
  summands: readonly (readonly [number, bigint])[],
): ExactConflict => ({
  rows: summands.map(([index]) => rows[index]),
  multipliers: summands.map(([, multiplier]) => multiplier),
});

const inWholeNumbers = ({ rows }: RoughConflict): ExactConflict | undefined => {
  const solved = solveExactly(rows.map(({ fact }) => fact));
  return solved.kind === 'conflict' ? conflictAmong(rows, solved.summands) : undefined;
};

/** Nothing, if the rows do not contradict each other after all. */
export const confirmConflict = (rough: RoughConflict): ExactConflict | undefined =>
  scaled(rough, rough.determinant) ??
  scaled(
    rough,
    rough.multipliers.reduce((scale, multiplier) => scale * denominatorOf(multiplier * scale), 1),
  ) ??
  inWholeNumbers(rough);
