/** The value of a game, or whether it reaches a given ratio, with the tree that shows it. */
import type { GameProof } from '../../../proofs/kernel/game-format';
import { attempt, badInput, orThrow, raise, type Result } from '../../../spec/model/failure';
import { type Fraction, fraction, showFraction } from '../../../spec/model/fraction';
import { describeKnowledge } from '../../../spec/model/game-knowledge';
import { type Budget, UNLIMITED } from '../budget';
import { Clock, finishes } from './clock';
import { type Game, rulesOf } from './game';
import { Histories } from './history';
import { Search } from './search';
import { type Strategy, unfold } from './strategy';
import { Target } from './target';

export interface Solution {
  /** The best strategy found, if any reaches what was asked. */
  readonly proof?: GameProof;
  /** False if time ran out: a better strategy may then exist. */
  readonly finished: boolean;
  readonly steps: number;
}

export interface Goal {
  /** Look only for strategies that reach this ratio. */
  readonly atLeast?: Fraction;
  /** Stop at the first of them, and not at the best. */
  readonly any?: boolean;
}

const ONE = fraction(1);

export const solveGame = (game: Game, goal: Goal = {}, budget: Budget = UNLIMITED): Result<Solution> =>
  attempt(() => {
    const { machines, knowledge, against } = game;
    const { atLeast = ONE, any = false } = goal;
    const rules = orThrow(rulesOf(game));
    const clock = new Clock(budget);
    const histories = new Histories(rules, clock);
    const { start } = histories;
    const loads = new Int32Array(machines);
    let best: Strategy | undefined;

    const finished = finishes(() => {
      const instance =
        histories.ending(start, () => true) ??
        raise(badInput(`no instance of this game keeps the promises: ${describeKnowledge(knowledge)}`));
      if (atLeast.lte(ONE)) best = { tree: histories.leaf(start, instance), ratio: ONE };
      if (any && best) return;
      const first = best ? new Target(machines, ONE, true) : new Target(machines, atLeast, false);
      const search = new Search(rules, histories, clock, first);
      for (let job = rules.atMost[start.top]; job > 0; job = rules.atMost[job - 1]) {
        clock.status = () => `first job ${job}${best ? `, ${showFraction(best.ratio)} is forced` : ''}`;
        while (search.winsWith(start, loads, job)) {
          best = unfold(search, histories, start, loads, job);
          if (any) return;
          search.raise(new Target(machines, best.ratio, true));
        }
      }
    });
    const proof = best && { statement: { machines, knowledge, against, ratio: best.ratio }, tree: best.tree };
    return { proof, finished, steps: clock.steps };
  });
