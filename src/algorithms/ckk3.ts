import { type Decimal, larger, largest, smaller } from '../../spec/model/decimal';
import { type Fold, lightest, place } from './fold';

/** load ≤ (1 + √37)/6 · bound, by squaring. For a load below bound/6 the square is small, so it holds there too. */
const withinC = (load: Decimal, bound: Decimal): boolean => {
  const excess = load.times(6).minus(bound);
  return excess.times(excess).lte(bound.times(bound).times(37));
};

/** `paired`: job 4 joined job 1. `alone`: job 1 is still by itself, and `bound` is L once job 5 has arrived. */
type Phase = { readonly kind: 'paired' | 'greedy' } | { readonly kind: 'alone'; readonly bound?: Decimal };

/** A reconstruction of Cheng, Kellerer and Kotov for three machines. */
export const ckk3: Fold<Phase> = (state, p) => {
  const { loads, placed, memory: phase } = state;
  const [l1, l2, l3] = loads;
  if (placed < 3) return place(state, p, placed + 1);
  if (phase === undefined)
    return withinC(l1.plus(p), larger(l1, l3.plus(p)))
      ? place(state, p, 1, { kind: 'paired' })
      : place(state, p, 3, { kind: 'alone' });
  if (phase.kind === 'paired') return place(state, p, 2, { kind: 'greedy' });
  if (phase.kind !== 'alone') return place(state, p, lightest(loads));
  // At job 5 the loads are p1, p2 and p3 + p4.
  const bound = phase.bound ?? largest([l1, l3, smaller(l2, l3).plus(p)]);
  const machine = withinC(l1.plus(p), bound) ? 1 : lightest(loads);
  return place(state, p, machine, machine === 1 ? { kind: 'greedy' } : { kind: 'alone', bound });
};
