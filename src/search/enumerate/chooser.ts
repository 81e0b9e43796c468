/** An algorithm inside the walk, where instances that start alike share their first steps. */
import { decimal, type Decimal } from '../../../spec/model/decimal';
import type { Machine } from '../../../spec/model/schedule';
import type { Algorithm } from '../../algorithms/catalogue';
import { initialState } from '../../algorithms/fold';
import { type Board, compileRule, INDEX, SIZE } from './board';

/** The machine for the board's current job. The jobs before it are those last asked about under their numbers. */
export type Chooser = (board: Board) => Machine;

const WHOLES: Decimal[] = [];

export const whole = (size: number): Decimal => (WHOLES[size] ??= decimal(size));

/** The compiled rule if the algorithm has one, and else its fold. */
export const chooserOf = ({ spec, fold }: Algorithm): ((sum: number, max: number) => Chooser) => {
  const compiled = spec.rule && compileRule(spec.rule);
  if (compiled) return () => compiled;
  return (sum, max) => {
    const states = [initialState(fold, { machines: spec.machines, sum: whole(sum), max: whole(max) })];
    return (board) =>
      (states[board[INDEX]] = fold.step(states[board[INDEX] - 1], whole(board[SIZE]))).machine;
  };
};
