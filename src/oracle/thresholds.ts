/** The equations at which an algorithm's choice may change. They come from its rule, if it has one. */
import { fraction, showFraction } from '../../spec/model/fraction';
import { allMachines, type Machine } from '../../spec/model/schedule';
import { type Piecewise, signOfDifference } from '../../spec/rule/linear';
import type { Condition, Line, Variable } from '../../spec/rule/syntax';
import type { Algorithm } from '../algorithms/catalogue';
import { inLowestTerms } from '../search/units';

export type Quantity = Variable | { readonly kind: 'max' };
export type Summand = readonly [coefficient: bigint, quantity: Quantity];

/** The parts add up to 0 on the threshold. What they add up to elsewhere is the gap. */
export interface Threshold {
  readonly parts: readonly Summand[];
  /** As in `l1 + p = 1/3 * Sum`. */
  readonly text: string;
  /** The line of the rule that has it. */
  readonly line?: Line;
  /** Whether it only says which of two machines is the lighter. */
  readonly tie: boolean;
}

/** Bounds on the work for a very long rule, or very many machines. */
const MOST_THRESHOLDS = 64;
const MOST_MACHINES_COMPARED = 4;

const SIZE: Quantity = { kind: 'size' };
const SUM: Quantity = { kind: 'sum' };
const MAX: Quantity = { kind: 'max' };
const load = (machine: Machine): Quantity => ({ kind: 'load', machine });
const job = (number: number): Quantity => ({ kind: 'job', number });

const nameOf = (quantity: Quantity): string => {
  if (quantity.kind === 'load') return `l${quantity.machine}`;
  if (quantity.kind === 'job') return `p${quantity.number}`;
  if (quantity.kind === 'rank') return `q${quantity.number}`;
  return { size: 'p', sum: 'Sum', max: 'Max', largest: 'Max', optimum: 'Opt', least: 'Least' }[quantity.kind];
};

const equationOf = (parts: readonly Summand[]): string => {
  const side = (sign: bigint): string =>
    parts
      .filter(([coefficient]) => coefficient * sign > 0n)
      .map(([coefficient, quantity]) => {
        const factor = showFraction(fraction(coefficient, parts[0][0]).abs());
        return factor === '1' ? nameOf(quantity) : `${factor} * ${nameOf(quantity)}`;
      })
      .join(' + ') || '0';
  return `${side(1n)} = ${side(-1n)}`;
};

/** Collects like terms, and cancels common factors. */
const threshold = (terms: readonly Summand[], tie = false): Threshold => {
  const byName = new Map<string, Summand>();
  for (const [coefficient, quantity] of terms)
    byName.set(nameOf(quantity), [coefficient + (byName.get(nameOf(quantity))?.[0] ?? 0n), quantity]);
  const collected = [...byName.values()].filter(([coefficient]) => coefficient !== 0n);
  const parts = inLowestTerms(collected.map(([coefficient]) => coefficient)).map(
    (coefficient, k): Summand => [coefficient, collected[k][1]],
  );
  return { parts, text: equationOf(parts), tie };
};

/** The total of `left` is a/b of the total of `right`. */
const equation = (
  left: readonly Quantity[],
  a: bigint,
  b: bigint,
  right: readonly Quantity[],
): readonly Summand[] => [
  ...left.map((quantity): Summand => [b, quantity]),
  ...right.map((quantity): Summand => [-a, quantity]),
];

const tiesAmong = (machines: readonly Machine[]): readonly Threshold[] =>
  machines
    .slice(0, MOST_MACHINES_COMPARED)
    .flatMap((j, k) =>
      machines.slice(0, k).map((i) => threshold(equation([load(i)], 1n, 1n, [load(j)]), true)),
    );

const piecesOf = (term: Piecewise): readonly Threshold[] =>
  term.kind === 'linear' ? [threshold(term.parts)] : term.pieces.flatMap(piecesOf);

const comparedIn = (condition: Condition): readonly Threshold[] => {
  switch (condition.kind) {
    case 'compare':
      return piecesOf(signOfDifference(condition.left, condition.right));
    case 'index':
    case 'seen':
      return [];
    case 'not':
      return comparedIn(condition.condition);
    default:
      return [...comparedIn(condition.left), ...comparedIn(condition.right)];
  }
};

const thresholdsOfLine = (line: Line): readonly Threshold[] => {
  const all = [...(line.condition ? comparedIn(line.condition) : []), ...tiesAmong(line.target)];
  return [...new Map(all.map((found) => [found.text, { ...found, line }])).values()];
};

/** No decimal instance is on (1+√37)/6. This fraction, from a solution of x² − 37y² = ±1, is within 10⁻⁴⁰ of it. */
const nearlyC = (left: readonly Quantity[], right: readonly Quantity[]): Threshold => {
  let [x, y] = [1n, 0n];
  while (y < 10n ** 22n) [x, y] = [6n * x + 37n * y, x + 6n * y];
  const [load, bound] = [left, right].map((side) => side.map(nameOf).join(' + '));
  return { ...threshold(equation(left, x + y, 6n * y, right)), text: `${load} ≈ (1+√37)/6 * (${bound})` };
};

const ofSum = (left: readonly Quantity[], a: bigint, b: bigint): Threshold =>
  threshold(equation(left, a, b, [SUM]));

/** The algorithms that the rule language cannot state. */
const WITHOUT_RULE: Readonly<Record<string, (machines: number) => readonly Threshold[]>> = {
  // Whether a job took M1 past Sum/3 shows only at the next job.
  kkst: () => [ofSum([load(1)], 1n, 3n), ofSum([load(1), SIZE], 2n, 3n)],
  sm: () => [
    ...[[load(1)], [load(1), MAX], [load(2)]].map((counted) => ofSum(counted, 2n, 5n)),
    ...[[load(1)], [load(1), MAX]].map((counted) => ofSum([...counted, SIZE], 3n, 5n)),
  ],
  ckk: (m) => [
    ...allMachines(m)
      .slice(-MOST_MACHINES_COMPARED)
      .map((j) => threshold(equation([load(j), SIZE], 5n, 4n, [job(m), job(m + 1)]))),
    ...tiesAmong(allMachines(m)),
  ],
  ckk3: () => [
    ...[[1], [3, 4]].map((bound) => nearlyC([job(1), job(4)], bound.map(job))),
    ...[[1], [3, 4], [2, 5], [3, 4, 5]].map((bound) => nearlyC([load(1), SIZE], bound.map(job))),
    ...tiesAmong([1, 2, 3]),
  ],
};

/** Some may never decide anything, as when an earlier line always applies first. */
export const thresholdsOf = ({ id, spec }: Algorithm): readonly Threshold[] =>
  (spec.rule?.lines.flatMap(thresholdsOfLine) ?? WITHOUT_RULE[id](spec.machines))
    .filter(({ parts }) => parts.length > 0)
    .slice(0, MOST_THRESHOLDS);
