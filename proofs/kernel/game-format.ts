/** What an adversary certificate says, and how it is read. */
import * as t from 'io-ts';
import { closed, decode, FractionText, fromText, wholeBetween } from '../../spec/model/codec';
import type { Denominator } from '../../spec/model/denominator';
import { at, attempt, limitReached, raise, type Result } from '../../spec/model/failure';
import { type Fraction, showFraction } from '../../spec/model/fraction';
import { describeKnowledge, type GameKnowledge, parseWhole } from '../../spec/model/game-knowledge';
import { LIMITS } from '../../spec/model/limits';
import type { Assignment } from '../../spec/model/schedule';

/** For every deterministic scheduler, some instance keeps the promises and gives it at least this ratio. */
export interface GameStatement {
  readonly machines: number;
  readonly knowledge: GameKnowledge;
  readonly against: Denominator;
  readonly ratio: Fraction;
}

/** The adversary sends a job. Machines of equal load are alike, so a reply is the load of the one chosen. */
export interface Move {
  readonly job: bigint;
  readonly replies: ReadonlyMap<bigint, GameTree>;
}

/** The adversary has won. It sends `rest` whatever the replies, then small jobs for what is left of Sum. */
export interface Leaf {
  readonly rest: readonly bigint[];
  /** A machine for each job sent, and then for each of `rest`. */
  readonly packing: Assignment;
}

export type GameTree = Move | Leaf;

export interface GameProof {
  readonly statement: GameStatement;
  readonly tree: GameTree;
}

export const describeGame = ({ machines, knowledge, against, ratio }: GameStatement): string =>
  `on ${machines} machine${machines === 1 ? '' : 's'}, no deterministic algorithm has a ratio below ` +
  `${showFraction(ratio)} against ${against} (known in advance: ${describeKnowledge(knowledge)})`;

const Whole = fromText('a whole number in quotes', parseWhole);

const KnowledgeJson: t.Type<GameKnowledge, unknown> = closed(
  { pattern: t.keyof({ any: null, 'non-increasing': null, decreasing: null }) },
  { sum: Whole, max: Whole, optimum: Whole, sizes: closed({ least: Whole, most: Whole }) },
);

const StatementJson = closed({
  machines: wholeBetween(1, LIMITS.machines),
  knowledge: KnowledgeJson,
  against: t.keyof({ paper: null, optimum: null }),
  ratio: FractionText,
});

const MoveJson = closed({ job: Whole, replies: t.UnknownRecord });
const LeafJson = closed({ packing: t.array(wholeBetween(1, LIMITS.machines)) }, { rest: t.array(Whole) });

const read = <A>(place: string, result: Result<A>): A =>
  result._tag === 'Right' ? result.right : raise(at(place)(result.left));

const readTree = (value: unknown, place: string, nesting: number): GameTree => {
  if (nesting > LIMITS.certificateNesting)
    raise(limitReached(`the proof is nested deeper than the limit of ${LIMITS.certificateNesting}`));
  if (!(t.UnknownRecord.is(value) && 'job' in value)) {
    const { packing, rest = [] } = read(place, decode(LeafJson, value));
    return { packing, rest };
  }
  const { job, replies } = read(place, decode(MoveJson, value));
  const branches = Object.entries(replies).map(([load, reply]): [bigint, GameTree] => [
    read(`${place}.replies`, parseWhole(load)),
    readTree(reply, `${place}.replies.${load}`, nesting + 2),
  ]);
  return { job, replies: new Map(branches) };
};

/** Reads the two parts of a certificate. It does not check that the tree proves the statement. */
export const readGame = (statement: unknown, proof: unknown): Result<GameProof> =>
  attempt(() => ({
    statement: read('statement', decode(StatementJson, statement)),
    tree: readTree(proof, 'proof', 0),
  }));
