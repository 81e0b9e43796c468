import { type Decimal, decimal, total } from '../../spec/model/decimal';
import { type Capped, firstFit, underCap } from './cap';
import { fills, fits, type Fold, share, type State, within } from './fold';

const times = (k: number, amount: Decimal): Decimal => amount.times(decimal(k));

const passesOverM1 = ({ loads: [l1], placed }: State, p: Decimal, { sum }: Capped): boolean =>
  placed === 2 && !fits(l1, p, share(3, 10, sum)) && !fills(l1, p, share(8, 25, sum));

const passesOverM2 = ({ loads, placed }: State, p: Decimal, { sum, opening: [p1], cap }: Capped): boolean => {
  const i = placed + 1;
  if (i < 4 || i > 7) return false;
  const [l1, l2, l3] = loads;
  const rest = sum.minus(total(loads)).minus(p);
  const exceedsCaps = (k: number, amount: Decimal): boolean =>
    !within(amount, share(k, cap.scale, cap.scaled));
  if (i === 4) return times(2, p1).gt(times(3, p)) && exceedsCaps(6, times(5, rest));
  const lighter = l1.lt(l2.plus(p)) ? l1 : l2.plus(p);
  return exceedsCaps(1, l3.plus(rest)) && exceedsCaps(10 - i, rest.plus(times(10 - i, lighter)));
};

export const refinedFit: Fold<Capped> = underCap(3, 8, 7, (state, p, memory) => {
  if (passesOverM1(state, p, memory)) return 2;
  if (fits(state.loads[0], p, memory.cap)) return 1;
  return passesOverM2(state, p, memory) ? 3 : firstFit(state, p, memory);
});
