/** A schedule of whole sizes in one small array, and the rule language compiled to read it. */
import { badInput, raise } from '../../../spec/model/failure';
import type { Machine } from '../../../spec/model/schedule';
import { LIMITS } from '../../../spec/model/limits';
import { type Piecewise, signOfDifference } from '../../../spec/rule/linear';
import { relates } from '../../../spec/rule/meaning';
import {
  type Condition,
  type Relation,
  REMEMBERED_JOBS,
  type Rule,
  type Variable,
} from '../../../spec/rule/syntax';

/** Sum, the size and number of the current job, p1 to p9, and the loads. */
export type Slots = Int32Array;

/** Job k is at `JOBS + k` and the load of machine j at `LOADS + j`. Both count from 1. */
export const [SUM, SIZE, INDEX] = [0, 1, 2];
export const JOBS = INDEX;
export const LOADS = JOBS + REMEMBERED_JOBS;

export const emptySlots = (machines: number): Slots => new Int32Array(LOADS + 1 + machines);

const slotOf = (variable: Variable): number =>
  variable.kind === 'load'
    ? LOADS + variable.machine
    : variable.kind === 'job'
      ? JOBS + variable.number
      : variable.kind === 'sum'
        ? SUM
        : variable.kind === 'size'
          ? SIZE
          : raise(badInput('enumerate cannot yet follow a rule that uses Max, seen, Opt, Least or q1 to q9'));

/** Gives the sign of the term: −1, 0 or 1. Doubles add it up only where every partial sum is exact. */
const compileTerm = (term: Piecewise): ((slots: Slots) => number) => {
  if (term.kind !== 'linear') {
    // One positive piece settles the sign of a max, and one negative piece that of a min.
    const settling = term.kind === 'max' ? 1 : -1;
    return term.pieces.map(compileTerm).reduce((first, second) => (slots) => {
      const sign = first(slots);
      return sign === settling ? sign : (settling * Math.max(settling * sign, settling * second(slots))) | 0;
    });
  }
  const positions = term.parts.map(([, variable]) => slotOf(variable));
  const weight = term.parts.reduce((sum, [c]) => sum + (c < 0n ? -c : c), 0n);
  if (weight * BigInt(LIMITS.enumeratedSum) > Number.MAX_SAFE_INTEGER)
    return (slots) =>
      Math.sign(Number(term.parts.reduce((sum, [c], k) => sum + c * BigInt(slots[positions[k]]), 0n)));
  const coefficients = Float64Array.from(term.parts, ([c]) => Number(c));
  return (slots) => {
    let sum = 0;
    for (let k = 0; k < positions.length; k++) sum += coefficients[k] * slots[positions[k]];
    return sum > 0 ? 1 : sum < 0 ? -1 : 0;
  };
};

export type CompiledCondition = (slots: Slots) => boolean;

const compileSign = (relation: Relation, difference: (slots: Slots) => number): CompiledCondition => {
  const [below, level, above] = [-1, 0, 1].map((sign) => relates(relation, sign));
  return (slots) => {
    const value = difference(slots);
    return value < 0 ? below : value > 0 ? above : level;
  };
};

export const compileCondition = (condition: Condition): CompiledCondition => {
  switch (condition.kind) {
    case 'compare':
      return compileSign(condition.relation, compileTerm(signOfDifference(condition.left, condition.right)));
    case 'index':
      return compileSign(condition.relation, (slots) => slots[INDEX] - condition.number);
    case 'seen':
      return raise(
        badInput('enumerate cannot yet follow a rule that uses Max, seen, Opt, Least or q1 to q9'),
      );
    case 'not': {
      const inner = compileCondition(condition.condition);
      return (slots) => !inner(slots);
    }
    default: {
      const [left, right] = [condition.left, condition.right].map(compileCondition);
      return condition.kind === 'and'
        ? (slots) => left(slots) && right(slots)
        : (slots) => left(slots) || right(slots);
    }
  }
};

export const compileRule = ({ lines }: Rule): ((slots: Slots) => Machine) => {
  const tests = lines.flatMap(({ condition }) => (condition ? compileCondition(condition) : []));
  return (slots) => {
    let line = 0;
    while (line < tests.length && !tests[line](slots)) line++;
    const { target } = lines[line];
    let lightest = target[0];
    for (let k = 1; k < target.length; k++)
      if (slots[LOADS + target[k]] < slots[LOADS + lightest]) lightest = target[k];
    return lightest;
  };
};
