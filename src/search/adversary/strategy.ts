/** Writes out, as a tree, a win that the search has found. */
import type { GameTree } from '../../../proofs/kernel/game-format';
import { limitReached, raise } from '../../../spec/model/failure';
import { type Fraction, fraction, lesser } from '../../../spec/model/fraction';
import type { Histories, History } from './history';
import { isFirstOfItsLoad, type Loads, placed } from './loads';
import { SAFE } from './memory';
import type { Search } from './search';

export interface Strategy {
  readonly tree: GameTree;
  /** The least ratio at any of its leaves, which may be more than the target. */
  readonly ratio: Fraction;
}

const MOST_NODES = 2_000_000;

/** The strategy that opens with a job that `search.winsWith`. */
export const unfold = (
  search: Search,
  histories: Histories,
  start: History,
  startLoads: Loads,
  opening: number,
): Strategy => {
  let nodes = 0;
  const from = (history: History, loads: Loads): Strategy => {
    if (++nodes > MOST_NODES)
      raise(limitReached(`the winning strategy has more than the limit of ${MOST_NODES} nodes`));
    const end = search.ending(history, loads);
    if (end === undefined) return after(history, loads, search.winningJob(history, loads));
    return { tree: histories.leaf(history, end), ratio: fraction(loads.length * loads[0], end.floor) };
  };
  const after = (history: History, loads: Loads, job: number): Strategy => {
    const next = job === SAFE ? undefined : histories.after(history, job);
    if (next === undefined) throw new Error('a position that was won has no winning job');
    const choices = [...loads.keys()].filter((j) => isFirstOfItsLoad(loads, j)).reverse();
    const strategies = choices.map((j) => from(next, placed(loads, j, job)));
    const replies = new Map(choices.map((j, k) => [BigInt(loads[j]), strategies[k].tree]));
    return {
      tree: { job: BigInt(job), replies },
      ratio: strategies.map(({ ratio }) => ratio).reduce(lesser),
    };
  };
  return after(start, startLoads, opening);
};
