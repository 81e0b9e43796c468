import * as E from 'fp-ts/Either';
import type { Result } from '../../spec/model/failure';

/** Says whether the heap has room for so many bytes. A reader asks before it builds something large. */
export type HeapCheck = (bytes: number) => Result<void>;

/** For where the size of the heap is not known, as in a browser. */
export const NO_HEAP_LIMIT: HeapCheck = () => E.right(undefined);
