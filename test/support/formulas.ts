import { CONFIRM, decide } from '../../src/search/prover/linear/decide';
import { partsOf } from '../../src/search/prover/linear/parts';
import { Solver } from '../../src/search/prover/linear/solver';
import { UNLIMITED } from '../../src/search/budget';

/** A point from whole values by name. */
export const pointOf = (values) => ({
  whole: new Map(Object.entries(values).map(([name, value]) => [name, BigInt(value)])),
  scale: 1n,
});

/** An exact solution of a formula, if it has one. */
export const solutionOf = (formula) => {
  const solver = new Solver(UNLIMITED);
  solver.assume(partsOf(formula));
  const solved = () => (solver.exactPoint ? { kind: 'stop', reason: solver.exactPoint } : CONFIRM);
  return decide(solver, { solved }, undefined).reason;
};
