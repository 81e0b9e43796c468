import { getHeapStatistics } from 'node:v8';
import { limitReached, raise } from '../../spec/model/failure';

/** The young generation and the program itself, which input cannot use. */
const RESERVED_BYTES = 80 * 2 ** 20;

/**
 * Gives a function to call with the bytes that each part of an input will need. It raises a failure while
 * there is still room for one, because Node cannot recover from a full heap.
 */
export const heapAllowance = (): ((bytes: number) => void) => {
  const heap = getHeapStatistics().heap_size_limit;
  const megabytes = Math.round(heap / 2 ** 20);
  let left = Math.max(heap - RESERVED_BYTES, heap / 10);
  return (bytes) => {
    if ((left -= bytes) < 0)
      raise(
        limitReached(
          `it is too large for Node's heap of ${megabytes} MB: allow more, as with NODE_OPTIONS=--max-old-space-size=${2 * megabytes}`,
        ),
      );
  };
};
