import { type Decimal, showDecimal } from '../../../spec/model/decimal';
import type { BrokenPromise } from '../../../spec/model/failure';

export const brokenPromise = (
  promise: BrokenPromise['promise'],
  job: number,
  message: string,
): BrokenPromise => ({
  kind: 'broken-promise',
  promise,
  job,
  message,
});

export const sizeRose = (job: number, size: Decimal, before: Decimal): BrokenPromise =>
  brokenPromise(
    'decreasing',
    job,
    `job ${job} (size ${showDecimal(size)}) is larger than the job before it (${showDecimal(before)}), and sizes must not rise`,
  );
