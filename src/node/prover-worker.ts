/** One thread's part in a batch of stages. All threads take the next stage from one shared counter. */
import { decodeRuleStatement } from '../../proofs/kernel/rule-statement';
import { orThrow } from '../../spec/model/failure';
import { type StagePath, type StageResult, StageSearch } from '../search/prover/stages';

/** The places in `shared` of the next stage to take, and of a 1 once no more results are wanted. */
export const NEXT = 0;
export const STOP = 1;

export interface StageTask {
  /** Tasks with one id may share their search. */
  readonly id: number;
  readonly statement: object;
  readonly effort: number;
  readonly paths: readonly StagePath[];
  readonly shared: Int32Array;
}

export type NumberedResults = readonly (readonly [number, StageResult])[];

export const takeStages = (search: StageSearch, { paths, shared }: StageTask): NumberedResults => {
  const results: [number, StageResult][] = [];
  for (let k; (k = Atomics.add(shared, NEXT, 1)) < paths.length;) {
    const [result] = search.unrollEach([paths[k]]);
    results.push([k, result]);
    if (result.kind !== 'unrolled') Atomics.store(shared, NEXT, paths.length);
  }
  return results;
};

let task: StageTask | undefined;
let search: StageSearch | undefined;

export const unrollStages = (next: StageTask): NumberedResults => {
  const budget = { used: () => Atomics.load((task ?? next).shared, STOP), progress: () => undefined };
  if (search === undefined || task?.id !== next.id)
    search = new StageSearch(orThrow(decodeRuleStatement(next.statement)), budget, next.effort);
  task = next;
  return takeStages(search, next);
};
