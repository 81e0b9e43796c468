import { getHeapStatistics } from 'node:v8';
import * as E from 'fp-ts/Either';
import { type Failure, limitReached } from '../../spec/model/failure';
import type { HeapCheck } from '../formats/heap';

const MEGABYTE = 2 ** 20;
const HEAP_BYTES = getHeapStatistics().heap_size_limit;

/** The young generation and the program itself, which input cannot use. */
const RESERVED_BYTES = 80 * MEGABYTE;

/** Advises a heap that holds `neededBytes`. */
export const heapFailure = (neededBytes: number): Failure =>
  limitReached(
    `it is too large for Node's heap of ${Math.round(HEAP_BYTES / MEGABYTE)} MB: allow more, as with ` +
      `NODE_OPTIONS=--max-old-space-size=${128 * Math.ceil((neededBytes + RESERVED_BYTES) / MEGABYTE / 128)}`,
  );

/** Node cannot recover from a full heap, so what would fill it is refused beforehand. */
export const checkHeap: HeapCheck = (bytes) =>
  bytes <= Math.max(HEAP_BYTES - RESERVED_BYTES, HEAP_BYTES / 10)
    ? E.right(undefined)
    : E.left(heapFailure(bytes));
