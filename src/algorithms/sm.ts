import type { Decimal } from '../../spec/model/decimal';
import type { Machine } from '../../spec/model/schedule';
import { type Fold, place } from './fold';

/** A reconstruction of Tan and He's algorithm for Sum and Max. Once `rest` is set, it takes every other job. */
export const sm: Fold<{ readonly seen?: boolean; readonly rest?: Machine }> = (state, p) => {
  const [{ sum, max }, [l1, l2], { seen, rest: settled } = {}] = [state.told, state.loads, state.memory];
  const counted = seen ? l1 : l1.plus(max);
  const isFull = (load: Decimal): boolean => load.times(5).gte(sum.times(2));
  const rest = settled ?? (isFull(counted) ? 2 : isFull(l2) ? 1 : undefined);
  if (!seen && p.eq(max)) return place(state, p, 1, { seen: true, rest });
  return place(state, p, rest ?? (counted.plus(p).times(5).lte(sum.times(3)) ? 1 : 2), { seen, rest });
};
