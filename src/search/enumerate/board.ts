/** A schedule of whole sizes in one small array, and the rule language compiled to read it. */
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
export type Board = Int32Array;

/** Job k is at `JOBS + k` and the load of machine j at `LOADS + j`. Both count from 1. */
export const [SUM, SIZE, INDEX] = [0, 1, 2];
export const JOBS = INDEX;
export const LOADS = JOBS + REMEMBERED_JOBS;

export const emptyBoard = (machines: number): Board => new Int32Array(LOADS + 1 + machines);

const slotOf = (variable: Variable): number =>
  variable.kind === 'load'
    ? LOADS + variable.machine
    : variable.kind === 'job'
      ? JOBS + variable.number
      : { sum: SUM, size: SIZE }[variable.kind];

/** Gives the sign of the term: −1, 0 or 1. Doubles add it up only where every partial sum is exact. */
const compileTerm = (term: Piecewise): ((board: Board) => number) => {
  if (term.kind !== 'linear') {
    // One positive piece settles the sign of a max, and one negative piece that of a min.
    const settling = term.kind === 'max' ? 1 : -1;
    return term.pieces.map(compileTerm).reduce((first, second) => (board) => {
      const sign = first(board);
      return sign === settling ? sign : (settling * Math.max(settling * sign, settling * second(board))) | 0;
    });
  }
  const slots = term.parts.map(([, variable]) => slotOf(variable));
  const weight = term.parts.reduce((sum, [c]) => sum + (c < 0n ? -c : c), 0n);
  if (weight * BigInt(LIMITS.enumeratedSum) > Number.MAX_SAFE_INTEGER)
    return (board) =>
      Math.sign(Number(term.parts.reduce((sum, [c], k) => sum + c * BigInt(board[slots[k]]), 0n)));
  const coefficients = Float64Array.from(term.parts, ([c]) => Number(c));
  return (board) => {
    let sum = 0;
    for (let k = 0; k < slots.length; k++) sum += coefficients[k] * board[slots[k]];
    return sum > 0 ? 1 : sum < 0 ? -1 : 0;
  };
};

export type Test = (board: Board) => boolean;

const compileSign = (relation: Relation, difference: (board: Board) => number): Test => {
  const [below, level, above] = [-1, 0, 1].map((sign) => relates(relation, sign));
  return (board) => {
    const value = difference(board);
    return value < 0 ? below : value > 0 ? above : level;
  };
};

export const compileCondition = (condition: Condition): Test => {
  switch (condition.kind) {
    case 'compare':
      return compileSign(condition.relation, compileTerm(signOfDifference(condition.left, condition.right)));
    case 'index':
      return compileSign(condition.relation, (board) => board[INDEX] - condition.number);
    case 'not': {
      const inner = compileCondition(condition.condition);
      return (board) => !inner(board);
    }
    default: {
      const [left, right] = [condition.left, condition.right].map(compileCondition);
      return condition.kind === 'and'
        ? (board) => left(board) && right(board)
        : (board) => left(board) || right(board);
    }
  }
};

export const compileRule = ({ lines }: Rule): ((board: Board) => Machine) => {
  const tests = lines.flatMap(({ condition }) => (condition ? compileCondition(condition) : []));
  return (board) => {
    let line = 0;
    while (line < tests.length && !tests[line](board)) line++;
    const { target } = lines[line];
    let lightest = target[0];
    for (let k = 1; k < target.length; k++)
      if (board[LOADS + target[k]] < board[LOADS + lightest]) lightest = target[k];
    return lightest;
  };
};
