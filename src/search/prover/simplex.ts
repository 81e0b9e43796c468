/**
 * The dual simplex method in whole numbers (Bareiss), over variables that are never negative. A vertex is immutable
 * and shares what a pivot leaves alone, so a search adds rows to it and backtracks for free.
 */
import { atMost, type Fact } from '../../../proofs/kernel/formula';
import { gcd } from '../../../spec/model/fraction';
import { dot, excess, NAMES, type Point, pointOf, type Row, rowOf } from './row';

/** The direction that leaves one tight row and keeps the others tight. Along it, that row grows by `scale`. */
interface Edge {
  /** An index into the rows, or `~v` for the bound v ≥ 0. */
  readonly tight: number;
  readonly direction: readonly bigint[];
  readonly cost: bigint;
  readonly scale: bigint;
}

export interface Vertex {
  readonly kind: 'vertex';
  readonly point: Point;
  readonly edges: readonly Edge[];
  readonly determinant: bigint;
  readonly costOf: (variable: number) => bigint;
}

/** Rows that add up to a contradiction, by index, with their multipliers. */
export interface Conflict {
  readonly kind: 'conflict';
  readonly summands: readonly (readonly [row: number, multiplier: bigint])[];
}

/** The start of a minimisation. No cost may be negative. */
export const origin = (costOf: Vertex['costOf'] = () => 1n): Vertex => ({
  kind: 'vertex',
  point: pointOf([], 1n),
  edges: [],
  determinant: 1n,
  costOf,
});

const bounds: Row[] = [];
const boundOf = (v: number): Row => (bounds[v] ??= rowOf(atMost([], NAMES[v])[0] as Fact));
const variable = (v: number): bigint[] => Array.from({ length: v + 1 }, (_, k) => (k === v ? 1n : 0n));

const widened = (vertex: Vertex, row: Row): readonly Edge[] => {
  const width = (row.variables.at(-1) ?? -1) + 1;
  if (width <= vertex.edges.length) return vertex.edges;
  const edges = [...vertex.edges];
  for (let v = edges.length; v < width; v++)
    edges.push({ tight: ~v, direction: variable(v), cost: vertex.costOf(v), scale: 1n });
  return edges;
};

/** (a·x − b·y) / divisor, which the method keeps whole. */
const eliminate = (
  a: bigint,
  x: readonly bigint[],
  b: bigint,
  y: readonly bigint[],
  divisor: bigint,
): bigint[] => {
  const result: bigint[] = [];
  for (let v = 0; v < x.length || v < y.length; v++) {
    const first = v < x.length ? x[v] : 0n;
    const second = v < y.length ? y[v] : 0n;
    if (second === 0n) result.push(first === 0n || a === divisor ? first : (a * first) / divisor);
    else result.push((a * first - b * second) / divisor);
  }
  return result;
};

/** The most violated row, or with `first` the one of least index (Bland's rule, which cannot cycle). */
const violated = (point: Point, rows: readonly (Row | undefined)[], first: boolean): number | undefined => {
  let worst: number | undefined;
  let depth = 0;
  for (let index = -point.floats.length; index < rows.length; index++) {
    const row = index < 0 ? boundOf(~index) : rows[index];
    if (row === undefined) continue;
    const value = excess(row, point, row.fact.strict ? 1 : 0);
    if (value >= 0) continue;
    if (first) return index;
    if (worst === undefined || value / row.norm < depth) [worst, depth] = [index, value / row.norm];
  }
  return worst;
};

const conflict = (
  entering: number,
  edges: readonly Edge[],
  slopes: readonly bigint[],
  determinant: bigint,
): Conflict => {
  const summands = edges
    .map(({ tight, scale }, k): [number, bigint] => [tight, (-slopes[k] * determinant) / scale])
    .concat([[entering, determinant]])
    .filter(([row, multiplier]) => row >= 0 && multiplier > 0n);
  const divisor = summands.reduce((common, [, multiplier]) => gcd(multiplier, common), 0n);
  return { kind: 'conflict', summands: summands.map(([row, multiplier]) => [row, multiplier / divisor]) };
};

const pivot = (vertex: Vertex, entering: number, row: Row): Vertex | Conflict => {
  const { point, determinant } = vertex;
  const edges = widened(vertex, row);
  const slopes = edges.map(({ direction }) => dot(row, direction));
  let leaving = -1;
  for (let k = 0; k < edges.length; k++) {
    if (slopes[k] <= 0n) continue;
    const dearer = leaving < 0 ? -1n : edges[k].cost * slopes[leaving] - edges[leaving].cost * slopes[k];
    if (dearer < 0n || (dearer === 0n && edges[k].tight < edges[leaving].tight)) leaving = k;
  }
  if (leaving < 0) return conflict(entering, edges, slopes, determinant);

  const { scale } = edges[leaving];
  const rescaled = (value: bigint): bigint =>
    value === 0n || scale === determinant ? value : (value * determinant) / scale;
  const direction = edges[leaving].direction.map(rescaled);
  const cost = rescaled(edges[leaving].cost);
  const slope = rescaled(slopes[leaving]);
  const shortfall = dot(row, point.whole) - (row.fact.strict ? point.scale : 0n);
  return {
    kind: 'vertex',
    point: pointOf(eliminate(slope, point.whole, shortfall, direction, point.scale), slope),
    edges: edges.map((edge, k): Edge => {
      if (k === leaving) return { tight: entering, direction, cost, scale: slope };
      if (slopes[k] === 0n) return edge;
      return {
        tight: edge.tight,
        direction: eliminate(slope, edge.direction, slopes[k], direction, edge.scale),
        cost: (slope * edge.cost - slopes[k] * cost) / edge.scale,
        scale: slope,
      };
    }),
    determinant: slope,
    costOf: vertex.costOf,
  };
};

const PIVOTS_BEFORE_BLAND = 100;

/** The cheapest point of the rows, from a vertex that was solved for a prefix of them. Gaps are passed over. */
export const solve = (start: Vertex, rows: readonly (Row | undefined)[]): Vertex | Conflict => {
  let vertex = start;
  for (let pivots = 0; ; pivots++) {
    const entering = violated(vertex.point, rows, pivots > PIVOTS_BEFORE_BLAND);
    if (entering === undefined) return vertex;
    const result = pivot(vertex, entering, rows[entering] ?? boundOf(~entering));
    if (result.kind === 'conflict') return result;
    vertex = result;
  }
};

/** The cheapest point at which all the facts hold, each strict one by 1 or more. */
export const cheapestPoint = (facts: readonly Fact[], costOf?: Vertex['costOf']): Point | undefined => {
  const result = solve(origin(costOf), facts.map(rowOf));
  return result.kind === 'vertex' ? result.point : undefined;
};
