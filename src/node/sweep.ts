/** Solves the games of many sums side by side. */
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as E from 'fp-ts/Either';
import Piscina from 'piscina';
import { at, raise, type Result } from '../../spec/model/failure';
import { type Budget, expired } from '../search/budget';
import { wholeNumbers } from '../search/adversary/announce';
import { gameAt, type SweepQuestion } from '../search/adversary/sweep-record';
import { SEARCH_FILLED_HEAP } from './memory';
import type { Task } from './sweep-worker';

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

/** A shard is one class of remainders, so it gets small and large sums alike and keeps them when the range grows. */
export const sumsOf = ({ least, most }: { least: bigint; most: bigint }, { index, count }: Shard): bigint[] =>
  wholeNumbers(least, most).filter((sum) => (sum - BigInt(index)) % BigInt(count) === 0n);

/** A thread that fills its heap is ended, and the process goes on. Any other error of a thread is a bug. */
const asFailure = (error: NodeJS.ErrnoException): Result<never> => {
  if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
  return E.left(SEARCH_FILLED_HEAP);
};

const LOOK_EVERY_MS = 50;

/** Hands each record to `keep` as soon as it is there. Games that are unsolved when the budget ends are dropped. */
export const sweep = async (
  question: SweepQuestion,
  sums: readonly bigint[],
  threads: number,
  budget: Budget,
  keep: (sum: bigint, record: object) => void,
): Promise<void> => {
  if (sums.length === 0) return;
  const atLeast = question.atLeast && ([question.atLeast.n, question.atLeast.d] as const);
  const pool = new Piscina<Task, Result<object>>({
    filename: join(__dirname, 'sweep-worker.js'),
    name: 'solveTask',
    minThreads: 0,
    maxThreads: Math.min(threads, sums.length),
    idleTimeout: 1_000,
    // Small sums come first, and a sweep that is stopped has no gaps but the games that were running.
    stricterFIFO: true,
  });
  let left = sums.length;
  const solved = Promise.all(
    sums.map(async (sum) => {
      const record = await pool.run({ game: gameAt(question, sum), atLeast, sum }).catch(asFailure);
      keep(sum, record._tag === 'Right' ? record.right : raise(at(`Sum ${sum}`)(record.left)));
      left--;
    }),
  );
  try {
    while (left > 0 && !expired(budget)) {
      await Promise.race([solved, sleep(LOOK_EVERY_MS)]);
      budget.progress(() => `${sums.length - left} of ${sums.length} games solved`);
    }
  } finally {
    // Ending the pool rejects the games that are left, and that is no failure.
    solved.catch(() => undefined);
    await pool.destroy();
  }
};
