import type { Machine } from '../../spec/model/schedule';
import { type Fold, place } from './fold';

/** A reconstruction of Kellerer, Kotov, Speranza and Tuza. Its memory is the machine that takes all the rest. */
export const kkst: Fold<Machine> = (state, p) => {
  const [{ sum }, [l1], rest] = [state.told, state.loads, state.memory];
  if (rest) return place(state, p, rest);
  if (l1.plus(p).times(3).lte(sum)) return place(state, p, 1);
  return l1.plus(p).times(3).lte(sum.times(2)) ? place(state, p, 1, 2) : place(state, p, 2, 1);
};
