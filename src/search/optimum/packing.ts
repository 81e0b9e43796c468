import { sinkTop } from './heap';

/** A schedule inside the search: `machineOf[k]` counts from 0, and `loads` has an entry for each machine. */
export interface Packing {
  readonly machineOf: readonly number[];
  readonly loads: readonly bigint[];
}

export const packingOf = (
  sizes: readonly bigint[],
  machines: number,
  machineOf: readonly number[],
): Packing => {
  const loads = new Array<bigint>(machines).fill(0n);
  sizes.forEach((size, k) => (loads[machineOf[k]] += size));
  return { machineOf, loads };
};

/** Each job in turn goes to the lightest machine. */
export const packGreedily = (sizes: readonly bigint[], machines: number): Packing => {
  const loads = new Array<bigint>(machines).fill(0n);
  const heap = loads.map((_, j) => j);
  const lighter = (a: number, b: number): boolean => loads[a] < loads[b] || (a < b && loads[a] === loads[b]);
  const machineOf = sizes.map((size) => {
    const machine = heap[0];
    loads[machine] += size;
    sinkTop(heap, lighter);
    return machine;
  });
  return { machineOf, loads };
};
