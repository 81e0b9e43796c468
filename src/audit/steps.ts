import type { Budget } from '../search/budget';

/** Counts a search's looks at the clock in place of seconds, so that a report is the same on every machine. */
export const stepBudget = (steps: number): Budget => {
  let taken = 0;
  return { used: () => ++taken / steps, progress: () => undefined };
};
