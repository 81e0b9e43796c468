/** Moves the top of a binary heap down to its place. An array sorted by `precedes` is a heap. */
export const sinkTop = (heap: number[], precedes: (a: number, b: number) => boolean): void => {
  const item = heap[0];
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    if (!precedes(heap[child], item)) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = item;
};
