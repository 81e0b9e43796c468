/** The game between an adversary, who sends whole sizes, and a scheduler, who places each at once. */
import * as E from 'fp-ts/Either';
import type { Denominator } from '../../../spec/model/denominator';
import { badInput, limitReached, type Result } from '../../../spec/model/failure';
import { allowsSmallJobs, type GameKnowledge } from '../../../spec/model/game-knowledge';

export interface Game {
  readonly machines: number;
  readonly knowledge: GameKnowledge;
  readonly against: Denominator;
  /** The most jobs in an instance, the arbitrarily small ones apart. It binds the search, not the statement. */
  readonly jobs?: number;
  /** The only sizes that the adversary tries. It too binds the search alone. */
  readonly menu?: readonly bigint[];
}

/** Within these limits every load and denominator is a 32-bit whole number, and the stack is deep enough. */
export const GAME_LIMITS = { machines: 32, amount: 100_000, jobs: 400 } as const;

/** A game in machine numbers. A bound that is absent is `Infinity`. */
export interface Rules {
  readonly machines: number;
  readonly against: Denominator;
  readonly ordered: boolean;
  /** In an ordered game, how far a size must fall below the one before. */
  readonly drop: number;
  readonly sum?: number;
  readonly max?: number;
  readonly optimum?: number;
  readonly smallJobs: boolean;
  /** Bounds on one size, on the total, and on the number of jobs. */
  readonly least: number;
  readonly most: number;
  readonly volume: number;
  readonly jobs: number;
  /** `atMost[q]` is the largest size on offer that is at most q, or 0. */
  readonly atMost: Int32Array;
  /** `above[q]` is the least size on offer that is more than q, or `most + 1`. */
  readonly above: Int32Array;
}

const objection = ({ machines, knowledge, jobs, menu }: Game): Result<never> | undefined => {
  const { pattern, sum, max, optimum, sizes } = knowledge;
  const amounts = [sum, max, optimum, sizes?.most, ...(menu ?? [])].filter((amount) => amount !== undefined);
  if (machines > GAME_LIMITS.machines)
    return E.left(limitReached(`a game has at most ${GAME_LIMITS.machines} machines`));
  if (amounts.some((amount) => amount > GAME_LIMITS.amount))
    return E.left(limitReached(`an amount in a game is at most ${GAME_LIMITS.amount}`));
  if (amounts.length === 0)
    return E.left(badInput('the game has no bound on its sizes: give --sum, --optimum, --max or --sizes'));
  if (sum === undefined && optimum === undefined && jobs === undefined && pattern !== 'decreasing')
    return E.left(badInput('the game has no bound on its length: give --sum, --optimum or --jobs'));
  return undefined;
};

export const rulesOf = (game: Game): Result<Rules> => {
  const refusal = objection(game);
  if (refusal) return refusal;
  const { machines, knowledge, against, jobs = Infinity } = game;
  const [sum, max, optimum, lower, upper] = [
    knowledge.sum,
    knowledge.max,
    knowledge.optimum,
    knowledge.sizes?.least,
    knowledge.sizes?.most,
  ].map((amount) => (amount === undefined ? undefined : Number(amount)));
  const menu = game.menu && new Set(game.menu.map(Number));
  const least = Math.max(1, lower ?? 1);
  const bounds = [sum, max, optimum, upper, menu && Math.max(...menu)];
  const most = Math.min(...bounds.filter((bound) => bound !== undefined));
  const atMost = new Int32Array(most + 1);
  for (let size = least; size <= most; size++)
    atMost[size] = menu?.has(size) === false ? atMost[size - 1] : size;
  const above = new Int32Array(most + 1).fill(most + 1);
  for (let size = most; size > 0; size--) above[size - 1] = atMost[size] === size ? size : above[size];
  return E.right({
    machines,
    against,
    ordered: knowledge.pattern !== 'any',
    drop: knowledge.pattern === 'decreasing' ? 1 : 0,
    sum,
    max,
    optimum,
    smallJobs: allowsSmallJobs(knowledge),
    least,
    most,
    volume: sum ?? machines * (optimum ?? Infinity),
    jobs,
    atMost,
    above,
  });
};
