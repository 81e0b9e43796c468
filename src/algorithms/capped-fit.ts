import { type Decimal, larger } from '../../spec/model/decimal';
import { jobOf, type Recollection } from '../../spec/rule/meaning';
import { byLoadsAndSizes, firstWhere, type Fold, lightest } from './fold';

/** m · max(Sum/m, p1, p_m + p_(m+1)), which is at most m times the optimum. */
export const scaledBound = (m: number, sum: Decimal, past: Recollection): Decimal =>
  larger(sum, larger(jobOf(past, 1), jobOf(past, m).plus(jobOf(past, m + 1))).times(BigInt(m)));

/** First fit under a/b of that lower bound on the optimum. */
const cappedAt = (a: bigint, b: bigint): Fold =>
  byLoadsAndSizes((loads, p, { sum }, past) => {
    const [scale, cap] = [b * BigInt(loads.length), scaledBound(loads.length, sum, past).times(a)];
    return firstWhere(loads, (load) => load.plus(p).times(scale).lte(cap)) ?? lightest(loads);
  });

export const cappedFit: Fold = cappedAt(15n, 13n);
export const cappedFit4: Fold = cappedAt(20n, 17n);
export const cappedFit5: Fold = cappedAt(6n, 5n);
