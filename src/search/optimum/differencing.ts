import { sinkTop } from './heap';
import { largestFirst } from '../units';

/**
 * Karmarkar and Karp's split in two: the two largest go to opposite sides, and their difference takes their
 * place. Gives the side, 0 or 1, of each size. It is seldom the best split of few sizes, and often of many.
 */
export const splitByDifferencing = (sizes: readonly bigint[]): readonly number[] => {
  const values = [...sizes];
  const heap = [...largestFirst(sizes)];
  const larger = (a: number, b: number): boolean => values[a] > values[b];
  const opposed: (readonly [number, number])[] = [];
  while (heap.length > 1) {
    const first = heap[0];
    heap[0] = heap[heap.length - 1];
    heap.pop();
    sinkTop(heap, larger);
    opposed.push([first, heap[0]]);
    values[first] -= values[heap[0]];
    heap[0] = first;
    sinkTop(heap, larger);
  }
  const sides = sizes.map(() => 0);
  for (const [first, second] of opposed.reverse()) sides[second] = 1 - sides[first];
  return sides;
};
