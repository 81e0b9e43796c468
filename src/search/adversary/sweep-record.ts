/** What a sweep finds at one Sum, and the record in which it is kept. */
import { isDeepStrictEqual } from 'node:util';
import * as t from 'io-ts';
import { checkGame } from '../../../proofs/kernel/game';
import { type GameProof, readGame } from '../../../proofs/kernel/game-format';
import { closed, decode } from '../../../spec/model/codec';
import { attempt, badInput, orThrow, raise, type Result } from '../../../spec/model/failure';
import { type Fraction, showFraction } from '../../../spec/model/fraction';
import type { Game } from './game';
import { gameJson, treeJson } from './json';
import { solveGame } from './solve';

/** One game for each Sum. Values below `atLeast` are not worked out. */
export interface Question {
  readonly game: Omit<Game, 'menu'>;
  readonly atLeast?: Fraction;
}

export type Finding =
  | { readonly sum: bigint; readonly outcome: 'value'; readonly proof: GameProof }
  | { readonly sum: bigint; readonly outcome: 'below' | 'no-instance'; readonly proof?: undefined };

const HEADER = { format: 'semionline-sweep', version: 1 } as const;

const RecordJson = closed(
  {
    format: t.literal(HEADER.format),
    version: t.literal(HEADER.version),
    question: t.unknown,
    outcome: t.keyof({ value: null, below: null, 'no-instance': null }),
  },
  { ratio: t.unknown, strategy: t.unknown },
);

export const gameAt = ({ game }: Question, sum: bigint): Game => ({
  ...game,
  knowledge: { ...game.knowledge, sum },
});

export const questionJson = ({ game, atLeast }: Question): object => ({
  ...gameJson(game),
  ...(atLeast && { atLeast: showFraction(atLeast) }),
});

const questionAt = (question: Question, sum: bigint): object =>
  questionJson({ ...question, game: gameAt(question, sum) });

/** Solves one game. With a Sum it is bounded, so the only bad input is a set of promises that nothing keeps. */
export const solveRecord = (question: Question, sum: bigint): Result<object> =>
  attempt(() => {
    const header = { ...HEADER, question: questionAt(question, sum) };
    const solved = solveGame(gameAt(question, sum), { atLeast: question.atLeast });
    if (solved._tag === 'Left' && solved.left.kind === 'bad-input')
      return { ...header, outcome: 'no-instance' };
    const { proof } = orThrow(solved);
    return proof
      ? {
          ...header,
          outcome: 'value',
          ratio: showFraction(proof.statement.ratio),
          strategy: treeJson(proof.tree),
        }
      : { ...header, outcome: 'below' };
  });

/** A record is believed only if it answers this very question, and the kernel accepts its strategy. */
export const readRecord = (question: Question, sum: bigint, json: unknown): Result<Finding> =>
  attempt(() => {
    const { question: answered, outcome, ratio, strategy } = orThrow(decode(RecordJson, json));
    if (!isDeepStrictEqual(answered, questionAt(question, sum)))
      raise(badInput(`it is from another sweep, that of ${JSON.stringify(answered)}`));
    if (outcome !== 'value') return { sum, outcome };
    const statement = { ...gameJson({ ...gameAt(question, sum), jobs: undefined }), ratio };
    orThrow(checkGame(statement, strategy));
    return { sum, outcome, proof: orThrow(readGame(statement, strategy)) };
  });
