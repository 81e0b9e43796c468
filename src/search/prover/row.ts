/** Exact points and sparse inequalities, with copies in floats that settle most signs quickly. */
import { coefficientsOf, type Fact, type Form, slackOf } from '../../../proofs/kernel/formula';

export const NAMES: string[] = ['Sum', 'Bound', 'x0', 'gain1', 'gain2', 'gain3', 'gain4'];
const numberOf = (name: string): number =>
  NAMES.includes(name) ? NAMES.indexOf(name) : NAMES.push(name) - 1;

/** The point `whole / scale`, with `scale > 0`. Coordinates past the end are 0. */
export interface Point {
  readonly whole: readonly bigint[];
  readonly scale: bigint;
  readonly floats: readonly number[];
  readonly floatScale: number;
}

export const pointOf = (whole: readonly bigint[], scale: bigint): Point => ({
  whole,
  scale,
  floats: whole.map(Number),
  floatScale: Number(scale),
});

/**
 * form ≥ 1 if `strict`, else form ≥ 0. The facts have no constant part, so a solution can be scaled up until each
 * form that is above 0 is at least 1.
 */
export interface Row {
  readonly fact: Fact;
  readonly variables: readonly number[];
  readonly coefficients: readonly bigint[];
  readonly floats: readonly number[];
  readonly norm: number;
}

const rows = new WeakMap<Fact, Row>();

export const rowOf = (fact: Fact): Row => {
  const cached = rows.get(fact);
  if (cached) return cached;
  const form = coefficientsOf(slackOf(fact));
  const variables = [...form.keys()]
    .filter((v) => form.get(v) !== 0n)
    .map(numberOf)
    .sort((a, b) => a - b);
  const coefficients = variables.map((v) => form.get(NAMES[v]) ?? 0n);
  const floats = coefficients.map(Number);
  const row = { fact, variables, coefficients, floats, norm: Math.hypot(...floats) || 1 };
  rows.set(fact, row);
  return row;
};

export const dot = ({ variables, coefficients }: Row, vector: readonly bigint[]): bigint => {
  let sum = 0n;
  for (let k = 0; k < variables.length && variables[k] < vector.length; k++) {
    const entry = vector[variables[k]];
    if (entry !== 0n) sum += coefficients[k] * entry;
  }
  return sum;
};

/** The form at a point, less `least`, times the point's scale. Its size is rough, but its sign is exact. */
export const excess = (row: Row, point: Point, least: 0 | 1): number => {
  const { variables, floats } = row;
  let size = least === 1 ? point.floatScale : 0;
  let sum = -size;
  for (let k = 0; k < variables.length && variables[k] < point.floats.length; k++) {
    const product = floats[k] * point.floats[variables[k]];
    sum += product;
    size += Math.abs(product);
  }
  if (size < Number.MAX_SAFE_INTEGER || Math.abs(sum) > size * 1e-9) return sum;
  return Number(dot(row, point.whole) - (least === 1 ? point.scale : 0n));
};

export const isTrueAt = (fact: Fact, point: Point): boolean => {
  const value = excess(rowOf(fact), point, 0);
  return fact.strict ? value > 0 : value >= 0;
};

/** A form at a point, times the point's scale. */
export const valueAt = (form: Form, point: Point): bigint =>
  [...coefficientsOf(form)].reduce(
    (sum, [v, coefficient]) => sum + coefficient * (point.whole[numberOf(v)] ?? 0n),
    0n,
  );
