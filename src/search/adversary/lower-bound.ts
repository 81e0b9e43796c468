/** All that `adversary` does: it solves a game, and sharpens the tree if asked. */
import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import type { GameProof } from '../../../proofs/kernel/game-format';
import type { Result } from '../../../spec/model/failure';
import type { Fraction } from '../../../spec/model/fraction';
import { type Budget, expired } from '../budget';
import type { Game } from './game';
import { announcementToSharpen, sharpen } from './sharpen';
import { type GameSolution, solveGame } from './solve';

export interface LowerBoundRequest {
  /** Only decide whether this ratio is forced. */
  readonly atLeast?: Fraction;
  readonly sharpen?: boolean;
}

export interface LowerBoundAnswer extends GameSolution {
  readonly game: Game;
  readonly request: LowerBoundRequest;
  /** The tree with its best sizes. It is `proof` itself if no sizes were found that force more. */
  readonly sharpened?: GameProof;
  readonly sharpeningStopped?: boolean;
}

export const findLowerBound = (
  game: Game,
  request: LowerBoundRequest,
  budget: Budget,
): Result<LowerBoundAnswer> =>
  pipe(
    // A game that cannot be sharpened is refused before any time is spent on it.
    request.sharpen ? announcementToSharpen(game) : E.right(game.knowledge),
    E.flatMap(() =>
      solveGame(game, { atLeast: request.atLeast, any: request.atLeast !== undefined }, budget),
    ),
    E.map((solution) => ({ ...solution, game, request })),
    E.flatMap((answer): Result<LowerBoundAnswer> =>
      request.sharpen && answer.proof
        ? pipe(
            sharpen(answer.proof, budget),
            E.map((sharpened) => ({ ...answer, sharpened, sharpeningStopped: expired(budget) })),
          )
        : E.right(answer),
    ),
  );
