/** An algorithm inside the enumeration, where instances that start alike share their first steps. */
import type { Machine } from '../../../spec/model/schedule';
import type { Algorithm } from '../../algorithms/catalogue';
import { initialState, type State } from '../../algorithms/fold';
import { compileRule } from './compile';
import { type Slots, whole, SLOT } from './slots';

const { SUM, MAX, SIZE, INDEX } = SLOT;

/** The machine for the present job. The jobs before it are those last asked about under their numbers. */
export type Chooser = (slots: Slots) => Machine;

/** The compiled rule if the algorithm has one, and else its fold. */
export const chooserOf = ({ spec, fold }: Algorithm): Chooser => {
  if (spec.rule) return compileRule(spec.rule);
  const states: State[] = [];
  return (slots) => {
    const index = slots[INDEX];
    if (index === 1)
      states[0] = initialState(spec.machines, { sum: whole(slots[SUM]), max: whole(slots[MAX]) });
    return (states[index] = fold(states[index - 1], whole(slots[SIZE]))).machine;
  };
};
