import { smaller, total } from '../../spec/model/decimal';
import { firstFit, underCap } from './capped-fit';
import type { Fold } from './fold';

export const refinedFit: Fold = underCap(8, 7, (state, p, fits) => {
  const [{ sum }, [l1, l2, l3], i] = [state.told, state.loads, state.placed + 1];
  if (i === 3 && l1.plus(p).gt(sum.times('0.3')) && l1.plus(p).lt(sum.times('0.32'))) return 2;
  if (i < 4 || i > 7 || fits(l1.plus(p))) return firstFit(state, p, fits);
  const [p1 = p] = state.memory?.opening ?? [];
  const rest = sum.minus(total(state.loads)).minus(p);
  const isTight = !fits(rest.plus(smaller(l1, l2.plus(p)).times(10 - i)), 10 - i);
  const passesOverM2 =
    i === 4 ? p1.gt(p.times('1.5')) && !fits(rest.times(5), 6) : isTight && !fits(l3.plus(rest));
  return passesOverM2 ? 3 : firstFit(state, p, fits);
});
