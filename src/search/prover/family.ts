/** The lower end of a ratio as evidence: instances of one shape whose sizes are linear in ε, and the check of them. */
import { all, atMost, below, type Fact, type Formula, plus, TRUE } from '../../../proofs/kernel/formula';
import { BOUND } from '../../../proofs/kernel/variables';
import { type Fraction, fraction } from '../../../spec/model/fraction';
import { allMachines, type Machine } from '../../../spec/model/schedule';
import { factsImplying, isTrueAt, type Point, valueAt } from './linear/point';
import type { Question } from './question';
import { REST, type Shape, type ShapeFormula, shapeFormula } from './shape';

/** For each ε > 0 there is an instance at `limit` + ε · `slope`. Without a `limit`, the one instance is at `slope`. */
export interface InstanceFamily {
  readonly shape: Shape;
  /** The machine of each single job in a good schedule. Tiny jobs fill its gaps. */
  readonly best: readonly Machine[];
  readonly limit?: Point;
  readonly slope: Point;
}

/** The jobs fit the capacity when they are put on these machines. */
export const fitting = (
  machines: number,
  { jobs, capacity }: ShapeFormula,
  best: readonly Machine[],
): Formula => {
  if (capacity === undefined) return TRUE;
  const placed = jobs.every((_, k) => allMachines(machines).includes(best[k]));
  const loads = allMachines(machines).map((machine) => plus(...jobs.filter((_, k) => best[k] === machine)));
  return placed ? all(...loads.map((load) => atMost(load, capacity))) : below([], []);
};

const isNeverNegative = ({ whole }: Point): boolean => [...whole.values()].every((value) => value >= 0n);

/**
 * The ratio that the instances reach, or tend to as ε tends to 0. There is none if they are not all instances of their
 * shape. A fact that holds at `slope`, and does not fail outright at `limit`, holds for every ε.
 */
export const checkFamily = (
  question: Question,
  { shape, best, limit, slope }: InstanceFamily,
): Fraction | undefined => {
  const said = shapeFormula(question, shape);
  const end = limit ?? slope;
  const holds = (fact: Fact): boolean => isTrueAt(fact, slope) && isTrueAt({ ...fact, strict: false }, end);
  const formula = all(said.formula, fitting(question.rule.machines, said, best));
  return [end, slope].every(isNeverNegative) && valueAt(BOUND, end) > 0n && factsImplying(formula, holds)
    ? fraction(valueAt(said.load, end), valueAt(BOUND, end))
    : undefined;
};

/** A job, or with `tiny` a run of tiny jobs, whose size or total is `limit` + ε · `slope`. */
export interface FamilyPiece {
  readonly limit: bigint;
  readonly slope: bigint;
  readonly tiny: boolean;
}

/** The instances of a family in order of arrival, with the tiny jobs at their end. */
export const piecesOf = (
  question: Question,
  { shape, limit, slope }: InstanceFamily,
): readonly FamilyPiece[] =>
  [...shapeFormula(question, shape).amounts, REST]
    .map((amount, k) => ({
      limit: valueAt(amount, limit ?? slope),
      slope: limit ? valueAt(amount, slope) : 0n,
      tiny: k === shape.length || shape[k].run === true,
    }))
    .filter((piece) => !piece.tiny || piece.limit + piece.slope > 0n);
