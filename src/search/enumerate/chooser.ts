/** An algorithm inside the walk, where instances that start alike share their first steps. */
import { decimal, type Decimal } from '../../../spec/model/decimal';
import type { Machine } from '../../../spec/model/schedule';
import type { Algorithm } from '../../algorithms/catalogue';
import { initialState, type State } from '../../algorithms/fold';
import { type Slots, compileRule, INDEX, SIZE } from './compile';

/** The machine for the slots's current job. The jobs before it are those last asked about under their numbers. */
export type Chooser = (slots: Slots) => Machine;

const WHOLES: Decimal[] = [];

export const whole = (size: number): Decimal => (WHOLES[size] ??= decimal(size));

/** The compiled rule if the algorithm has one, and else its fold. */
export const chooserOf = ({ spec, fold }: Algorithm): ((sum: number, max: number) => Chooser) => {
  const compiled = spec.rule && compileRule(spec.rule);
  if (compiled) return () => compiled;
  return (sum, max) => {
    const states: State[] = [initialState(spec.machines, { sum: whole(sum), max: whole(max) })];
    return (slots) => (states[slots[INDEX]] = fold(states[slots[INDEX] - 1], whole(slots[SIZE]))).machine;
  };
};
