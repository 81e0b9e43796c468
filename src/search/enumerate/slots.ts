/** A schedule of whole sizes in one array, which the enumeration changes in place as it goes. */
import { type Decimal, decimal } from '../../../spec/model/decimal';
import { LIMITS } from '../../../spec/model/limits';
import { partition } from '../optimum/partition';
import { descending, greatest } from '../units';

export type Slots = Int32Array;

/** Modules copy these into constants of their own, which the engine reads faster than imports. */
export const SLOT = {
  /** What the scheduler is told. */
  SUM: 0,
  MAX: 1,
  OPTIMUM: 2,
  LEAST: 3,
  /** The size and number of the present job, and whether a job of size Max came before it. */
  SIZE: 4,
  INDEX: 5,
  SEEN: 6,
  /** From k = 1, job k is at `JOBS + k`, the k-th largest at `RANKS + k`, and the load of machine k at `LOADS + k`. */
  JOBS: 6,
  RANKS: 6 + LIMITS.enumeratedSum,
  LOADS: 6 + 2 * LIMITS.enumeratedSum,
};

const { SIZE, INDEX, JOBS, RANKS, LOADS } = SLOT;

export const emptySlots = (machines: number): Slots => new Int32Array(LOADS + 1 + machines);

const WHOLES: Decimal[] = [];

export const whole = (size: number): Decimal => (WHOLES[size] ??= decimal(size));

export const jobsIn = (slots: Slots): number[] =>
  Array.from(slots.subarray(JOBS + 1, JOBS + 1 + slots[INDEX]));

export const optimumIn = (slots: Slots, machines: number): number =>
  Number(greatest(partition(jobsIn(slots).map(BigInt).sort(descending), machines).loads));

/** Sorts the present job in among the earlier ones, and returns its position. */
export const addRank = (slots: Slots): number => {
  let at = RANKS + slots[INDEX];
  for (; at > RANKS + 1 && slots[at - 1] < slots[SIZE]; at--) slots[at] = slots[at - 1];
  slots[at] = slots[SIZE];
  return at;
};

/** Takes back `addRank`, which had left so many jobs ranked. */
export const removeRank = (slots: Slots, position: number, ranked: number): void => {
  for (let at = position; at < RANKS + ranked; at++) slots[at] = slots[at + 1];
  slots[RANKS + ranked] = 0;
};
