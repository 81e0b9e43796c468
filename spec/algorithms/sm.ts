import { type Decimal, largest, total } from '../model/decimal';
import { type Fraction, fraction, toFraction } from '../model/fraction';
import { NOTHING } from '../model/knowledge';
import { loadsBefore, type Trace } from '../model/trace';
import { type Decision, type Family, only, ruleOf } from './algorithm';
import { atMost, guarantee } from './invariant';

const decide = (trace: Trace): readonly Decision[] => {
  const fifths = (count: number): Fraction => sum.mul(fraction(count, 5));
  const sum = toFraction(total(trace.jobs));
  const max = largest(trace.jobs);
  const firstLargest = trace.jobs.findIndex((size) => size.eq(max));
  const counted = (k: number): readonly Decimal[] => {
    const [l1, l2] = loadsBefore(trace, k);
    return [k <= firstLargest ? l1.plus(max) : l1, l2];
  };
  const full = trace.steps.map((_, k) => 1 + counted(k).findIndex((load) => toFraction(load).gte(fifths(2))));
  const closed = full.findIndex((machine) => machine > 0);
  return trace.steps.map(({ size }, k): Decision => {
    if (k === firstLargest) return { allowed: [1], reason: 'the first job of size Max goes to M1' };
    if (closed >= 0 && k >= closed)
      return { allowed: [3 - full[closed]], reason: `M${full[closed]} was first to have 2/5 of Sum` };
    return toFraction(counted(k)[0].plus(size)).lte(fifths(3))
      ? { allowed: [1], reason: 'M1, counted with Max, stays within 3/5 of Sum' }
      : { allowed: [2], reason: 'M1, counted with Max, would pass 3/5 of Sum' };
  });
};

export const sm: Family = {
  id: 'sm',
  summary: 'keeps room for Max, and steers one load into [2/5, 3/5] of Sum',
  source: 'a reconstruction of Tan and He 2002',
  origin: 'reconstruction',
  knows: { ...NOTHING, sum: true, max: true },
  ...only({
    machines: 2,
    ties: 'fixed',
    decide,
    nearest: {
      rule: ruleOf([
        'machines 2',
        'knows sum, max',
        'if not seen and p = Max then M1',
        'else if l2 >= 2/5 * Sum then M1',
        'else if seen and l1 < 2/5 * Sum and l1 + p <= 3/5 * Sum then M1',
        'else if not seen and l1 + Max < 2/5 * Sum and l1 + Max + p <= 3/5 * Sum then M1',
        'else M2',
      ]),
      difference:
        'sm remembers which machine was first to have 2/5 of Sum, which a rule cannot. ' +
        'The two make the same choices until both machines have that, and then no choice takes a load past 3/5 of Sum.',
    },
    invariants: [],
    guarantees: [guarantee('optimum', atMost(6, 5), 'Table 2, Sum and Max')],
  }),
};
