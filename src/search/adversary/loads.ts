/** Machines are alike, so a position keeps only its loads, heaviest first. */
export type SortedLoads = Int32Array;

/** Writes to `into` the loads after `size` is put on the machine at index `j`. */
export const placeInto = (into: SortedLoads, loads: SortedLoads, j: number, size: number): SortedLoads => {
  const raised = loads[j] + size;
  for (let k = loads.length - 1; k > j; k--) into[k] = loads[k];
  let k = j;
  for (; k > 0 && loads[k - 1] < raised; k--) into[k] = loads[k - 1];
  into[k] = raised;
  while (--k >= 0) into[k] = loads[k];
  return into;
};

export const placed = (loads: SortedLoads, j: number, size: number): SortedLoads =>
  placeInto(new Int32Array(loads.length), loads, j, size);

/** Whether the machine at index `j` is a reply that no heavier index repeats. */
export const isFirstOfItsLoad = (loads: SortedLoads, j: number): boolean =>
  j === 0 || loads[j] !== loads[j - 1];
