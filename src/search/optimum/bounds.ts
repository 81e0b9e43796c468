/** Lower bounds on the optimum of whole sizes, which are given largest first. */
import { greatest, sumOf } from '../units';

const ceiling = (amount: bigint, parts: number): bigint => (amount + BigInt(parts - 1)) / BigInt(parts);

/** Some machine has the largest job, and some machine has the average load. */
export const volumeBound = (sizes: readonly bigint[], machines: number): bigint =>
  greatest([sizes[0] ?? 0n, ceiling(sumOf(sizes), machines)]);

/**
 * Of the k·m + r largest jobs, some r machines hold r·(k + 1) or more, and at best these are the smallest.
 * With k = 0 and r = 1 that is the largest job, and with k = r = 1 it is p_m + p_(m+1).
 */
export const countingBound = (sizes: readonly bigint[], machines: number): bigint => {
  const before = [0n];
  let bound = 0n;
  sizes.forEach((size, last) => {
    before.push(before[last] + size);
    const [k, r] = [Math.floor(last / machines), (last % machines) + 1];
    const held = before[last + 1] - before[last + 1 - r * (k + 1)];
    if (held > bound * BigInt(r)) bound = ceiling(held, r);
  });
  return bound;
};
