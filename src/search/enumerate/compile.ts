/** The rule language, compiled to read whole sizes from the slots. */
import type { Machine } from '../../../spec/model/schedule';
import { LIMITS } from '../../../spec/model/limits';
import { type Piecewise, signOfDifference } from '../../../spec/rule/linear';
import { relates } from '../../../spec/rule/meaning';
import type { Condition, Relation, Rule, Variable } from '../../../spec/rule/syntax';
import { type Slots, SLOT } from './slots';

const { SUM, MAX, OPTIMUM, LEAST, SIZE, INDEX, SEEN, JOBS, RANKS, LOADS } = SLOT;

const SLOTS = { sum: SUM, largest: MAX, optimum: OPTIMUM, least: LEAST, size: SIZE, job: JOBS, rank: RANKS };

const slotOf = (variable: Variable): number =>
  variable.kind === 'load'
    ? LOADS + variable.machine
    : SLOTS[variable.kind] + ('number' in variable ? variable.number : 0);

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
      return (slots) => slots[SEEN] === 1;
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
