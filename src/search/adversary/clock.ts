import { type Budget, expired } from '../budget';

class OutOfTime extends Error {}

const STEPS_BETWEEN_LOOKS = 4_096;

/** Counts the steps of a search, and breaks it off when the budget has run out. */
export class Clock {
  steps = 0;
  status: () => string = () => 'searching';

  constructor(private readonly budget: Budget) {}

  tick(): void {
    if (++this.steps % STEPS_BETWEEN_LOOKS !== 0) return;
    if (expired(this.budget)) throw new OutOfTime();
    this.budget.progress(this.status);
  }
}

/** Runs a search that ticks a clock, and tells whether it came to its end. */
export const finishes = (search: () => void): boolean => {
  try {
    search();
    return true;
  } catch (error) {
    if (error instanceof OutOfTime) return false;
    throw error;
  }
};
