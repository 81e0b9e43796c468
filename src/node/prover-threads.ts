/** Runs a search of the prover on several threads. A stage's result is the same on any of them, and so is the proof. */
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type Piscina from 'piscina';
import { expired } from '../search/budget';
import { statementJson } from '../search/prover/certificate';
import type { Searching, StageBatch } from '../search/prover/prove';
import type { StageResult, StageSearch } from '../search/prover/stages';
import { type NumberedResults, type StageTask, STOP, takeStages } from './prover-worker';

/** A search that ends sooner than this is not worth starting a thread for. */
const ALONE_FOR_MS = 300;
const FEWEST_SHARED_STAGES = 4;
const LOOK_EVERY_MS = 20;

type Pool = Piscina<StageTask, NumberedResults>;

const startPool = async (workers: number): Promise<Pool> => {
  const { Piscina: Threads } = await import('piscina');
  const filename = join(__dirname, 'prover-worker.js');
  return new Threads({ filename, name: 'unrollStages', minThreads: workers, maxThreads: workers });
};

const share = async (
  pool: Pool,
  id: number,
  { search, paths }: StageBatch,
): Promise<readonly StageResult[]> => {
  const shared = new Int32Array(new SharedArrayBuffer(8));
  const task = { id, statement: statementJson(search.statement), effort: search.effort, paths, shared };
  const found = new Map<number, StageResult>();
  const keep = (results: NumberedResults): void => results.forEach(([k, result]) => found.set(k, result));
  const inOrder = (): readonly StageResult[] | undefined => {
    const results: StageResult[] = [];
    for (const k of paths.keys()) {
      const result = found.get(k);
      if (result === undefined) return undefined;
      results.push(result);
      if (result.kind !== 'unrolled') break;
    }
    return results;
  };
  const others = Promise.all(Array.from({ length: pool.maxThreads }, () => pool.run(task).then(keep)));
  // Ending the pool rejects the tasks that are left, and that is no failure.
  others.catch(() => undefined);
  keep(takeStages(search, task));
  while (inOrder() === undefined && !expired(search.budget))
    await Promise.race([others, sleep(LOOK_EVERY_MS)]);
  const results = inOrder() ?? [];
  if (results.at(-1)?.kind !== 'unrolled') Atomics.store(shared, STOP, 1);
  return results;
};

export const runOnThreads = async <A>(searching: Searching<A>, threads: number): Promise<A> => {
  const start = performance.now();
  let pool: Pool | undefined;
  let last: StageSearch | undefined;
  let id = 0;
  try {
    let step = searching.next();
    while (!step.done) {
      const { search, paths } = step.value;
      if (threads > 1 && performance.now() - start > ALONE_FOR_MS) pool ??= await startPool(threads - 1);
      if (search !== last) id++;
      // The pool learns that a thread is ready, or free again, only when this thread lets other events run.
      if (pool) await sleep(0);
      const results =
        pool && paths.length >= FEWEST_SHARED_STAGES
          ? await share(pool, id, step.value)
          : search.unrollEach(paths);
      last = results.at(-1)?.kind === 'unrolled' ? search : undefined;
      step = searching.next(results);
    }
    return step.value;
  } finally {
    await pool?.destroy();
  }
};
