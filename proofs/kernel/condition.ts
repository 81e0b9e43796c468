/** The rule language, read as formulas about symbolic sizes and loads. */
import type { Machine } from '../../spec/model/schedule';
import { type Piecewise, signOfDifference } from '../../spec/rule/linear';
import { relates } from '../../spec/rule/meaning';
import type { Condition, Rule, Variable } from '../../spec/rule/syntax';
import { all, any, atMost, combine, FALSE, type Form, type Formula, isFalse, TRUE } from './formula';

/** A job arrives. It is job number `index`, or, if `orLater`, that one or any after it. */
export interface Arrival {
  readonly sum: Form;
  readonly loads: readonly Form[];
  readonly size: Form;
  readonly index: number;
  readonly orLater: boolean;
  readonly job: (number: number) => Form;
}

const formOf = (variable: Variable, arrival: Arrival): Form | undefined => {
  if (variable.kind === 'load') return arrival.loads[variable.machine - 1];
  if (variable.kind === 'sum' || variable.kind === 'size') return arrival[variable.kind];
  if (variable.kind !== 'job') return undefined;
  return variable.number <= arrival.index ? arrival.job(variable.number) : arrival.orLater ? undefined : [];
};

/** sign · term ≥ 0, or > 0. Of a piece with an unknown size in it, nothing is assumed. */
const signed = (term: Piecewise, sign: bigint, strict: boolean, arrival: Arrival): Formula => {
  if (term.kind !== 'linear') {
    const pieces = term.pieces.map((piece) => signed(piece, sign, strict, arrival));
    return (term.kind === 'max') === sign > 0n ? any(...pieces) : all(...pieces);
  }
  const parts = term.parts.map(([factor, variable]) => [sign * factor, formOf(variable, arrival)] as const);
  return parts.every((part): part is [bigint, Form] => part[1] !== undefined)
    ? atMost([], combine(parts), strict)
    : TRUE;
};

const differences = new WeakMap<Condition, Piecewise>();

/** A formula that holds whenever the condition has this truth value. */
export const assume = (condition: Condition, truth: boolean, arrival: Arrival): Formula => {
  switch (condition.kind) {
    case 'not':
      return assume(condition.condition, !truth, arrival);
    case 'and':
    case 'or': {
      const sides = [condition.left, condition.right].map((side) => assume(side, truth, arrival));
      return (condition.kind === 'and') === truth ? all(...sides) : any(...sides);
    }
    case 'seen':
      return TRUE;
    case 'index': {
      const least = Math.sign(arrival.index - condition.number);
      const signs = [-1, 0, 1].filter((sign) => sign === least || (arrival.orLater && sign > least));
      return signs.some((sign) => relates(condition.relation, sign) === truth) ? TRUE : FALSE;
    }
    case 'compare': {
      const term = differences.get(condition) ?? signOfDifference(condition.left, condition.right);
      differences.set(condition, term);
      const [less, same, more] = [-1, 0, 1].map((sign) => relates(condition.relation, sign) === truth);
      const side = (sign: bigint): Formula => signed(term, sign, !same, arrival);
      if (less !== more) return side(more ? 1n : -1n);
      return same ? all(side(1n), side(-1n)) : any(side(1n), side(-1n));
    }
  }
};

/** One way through the rule: a line, and a machine of its target. */
export interface Path {
  readonly machine: Machine;
  readonly formula: Formula;
}

/** Every way that the rule can go. Whatever it does, the formula of that path holds. */
export const paths = (rule: Rule, arrival: Arrival): readonly Path[] => {
  let passed = TRUE;
  return rule.lines.flatMap(({ condition, target }) => {
    const applies = condition ? all(passed, assume(condition, true, arrival)) : passed;
    if (condition) passed = all(passed, assume(condition, false, arrival));
    if (isFalse(applies)) return [];
    const load = (machine: Machine): Form => arrival.loads[machine - 1];
    return target.map((machine, k) => ({
      machine,
      formula: all(
        applies,
        ...target.map((rival, r) => (r === k ? TRUE : atMost(load(machine), load(rival), r < k))),
      ),
    }));
  });
};
