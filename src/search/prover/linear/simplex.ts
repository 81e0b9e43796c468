/**
 * The dual simplex method in whole numbers (Bareiss), over variables that are never negative. Facts have no constant
 * part, so a solution can be scaled up until each strict one holds by 1 or more, and that is what is asked here.
 */
import { coefficientsOf, type Fact, slackOf } from '../../../../proofs/kernel/formula';
import { gcd } from '../../../../spec/model/fraction';
import type { Point } from './point';

/** The sum of the terms is at least `least`. */
interface Inequality {
  readonly terms: readonly (readonly [variable: number, coefficient: bigint])[];
  readonly least: bigint;
}

/** The direction that leaves one tight inequality and keeps the others tight. Along it, that one grows by `scale`. */
interface Edge {
  readonly tight: number;
  readonly direction: readonly bigint[];
  readonly cost: bigint;
  readonly scale: bigint;
}

/** Facts that add up to a contradiction, by their index, with their multipliers. */
export type Summands = readonly (readonly [index: number, multiplier: bigint])[];

export type Solved =
  | { readonly kind: 'point'; readonly point: Point }
  | { readonly kind: 'conflict'; readonly summands: Summands };

const dot = ({ terms }: Inequality, vector: readonly bigint[]): bigint => {
  let sum = 0n;
  for (const [variable, coefficient] of terms)
    if (vector[variable] !== 0n) sum += coefficient * vector[variable];
  return sum;
};

/** (a·x − b·y) / divisor, which the method keeps whole. */
const eliminate = (
  a: bigint,
  x: readonly bigint[],
  b: bigint,
  y: readonly bigint[],
  divisor: bigint,
): readonly bigint[] =>
  x.map((entry, v) =>
    y[v] === 0n && (entry === 0n || a === divisor) ? entry : (a * entry - b * y[v]) / divisor,
  );

/** After so many pivots the first violated inequality enters, not the worst (Bland's rule, which cannot cycle). */
const PIVOTS_BEFORE_BLAND = 200;

const violated = (
  rows: readonly Inequality[],
  whole: readonly bigint[],
  scale: bigint,
  first: boolean,
): number | undefined => {
  let worst: number | undefined;
  let depth = 0n;
  for (const [index, row] of rows.entries()) {
    const excess = dot(row, whole) - row.least * scale;
    if (excess < depth) [worst, depth] = [index, excess];
    if (first && worst !== undefined) break;
  }
  return worst;
};

const cheapestEdge = (edges: readonly Edge[], slopes: readonly bigint[]): number =>
  edges.reduce((best, { cost, tight }, k) => {
    if (slopes[k] <= 0n) return best;
    const dearer = best < 0 ? -1n : cost * slopes[best] - edges[best].cost * slopes[k];
    return dearer < 0n || (dearer === 0n && tight < edges[best].tight) ? k : best;
  }, -1);

/** The cheapest point at which all the facts hold, or why there is none. No cost may be negative. */
export const solveExactly = (
  facts: readonly Fact[],
  costOf: (variable: string) => bigint = () => 1n,
): Solved => {
  const forms = facts.map((fact) => [...coefficientsOf(slackOf(fact))].filter(([, factor]) => factor !== 0n));
  const names = [...new Set(forms.flatMap((form) => form.map(([name]) => name)))];
  // The bounds v ≥ 0 come first, and are the tight inequalities of the origin.
  const rows: readonly Inequality[] = [
    ...names.map((_, v): Inequality => ({ terms: [[v, 1n]], least: 0n })),
    ...forms.map((form, k): Inequality => ({
      terms: form.map(([name, factor]) => [names.indexOf(name), factor]),
      least: facts[k].strict ? 1n : 0n,
    })),
  ];
  let edges = names.map((name, v): Edge => {
    return { tight: v, direction: names.map((_, w) => (v === w ? 1n : 0n)), cost: costOf(name), scale: 1n };
  });
  let whole: readonly bigint[] = names.map(() => 0n);
  let determinant = 1n;

  for (let pivots = 0; ; pivots++) {
    const entering = violated(rows, whole, determinant, pivots > PIVOTS_BEFORE_BLAND);
    if (entering === undefined)
      return {
        kind: 'point',
        point: { whole: new Map(names.map((name, v) => [name, whole[v]])), scale: determinant },
      };
    const row = rows[entering];
    const slopes = edges.map(({ direction }) => dot(row, direction));
    const rescaled = (value: bigint, { scale }: Edge): bigint =>
      value === 0n || scale === determinant ? value : (value * determinant) / scale;
    const leaving = cheapestEdge(edges, slopes);
    if (leaving < 0) {
      const summands = edges
        .map((edge, k): [number, bigint] => [edge.tight - names.length, rescaled(-slopes[k], edge)])
        .concat([[entering - names.length, determinant]])
        .filter(([index, multiplier]) => index >= 0 && multiplier > 0n);
      const divisor = summands.reduce((common, [, multiplier]) => gcd(multiplier, common), 0n);
      return { kind: 'conflict', summands: summands.map(([index, factor]) => [index, factor / divisor]) };
    }
    const left = edges[leaving];
    const direction = left.direction.map((entry) => rescaled(entry, left));
    const [cost, slope] = [rescaled(left.cost, left), rescaled(slopes[leaving], left)];
    whole = eliminate(slope, whole, dot(row, whole) - row.least * determinant, direction, determinant);
    edges = edges.map((edge, k): Edge => {
      if (k === leaving) return { tight: entering, direction, cost, scale: slope };
      if (slopes[k] === 0n) return edge;
      return {
        tight: edge.tight,
        direction: eliminate(slope, edge.direction, slopes[k], direction, edge.scale),
        cost: (slope * edge.cost - slopes[k] * cost) / edge.scale,
        scale: slope,
      };
    });
    determinant = slope;
  }
};

/** The cheapest point at which all the facts hold, each strict one by 1 or more. */
export const cheapestPoint = (
  facts: readonly Fact[],
  costOf?: (variable: string) => bigint,
): Point | undefined => {
  const solved = solveExactly(facts, costOf);
  return solved.kind === 'point' ? solved.point : undefined;
};
