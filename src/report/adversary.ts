import { describeAnnouncement } from '../../proofs/kernel/game-announcement';
import { type Fraction, showFraction } from '../../spec/model/fraction';
import { count } from '../../spec/model/text';
import type { Game } from '../search/adversary/game';
import { gameJson, treeJson } from '../search/adversary/certificate';
import type { GameSolution } from '../search/adversary/solve';
import { showRatio } from './numbers';
import { strategyLines } from './strategy';

const gameText = ({ machines, knowledge, against, jobs, menu }: Game): readonly string[] => [
  `${count(machines, 'machine')}, against ${against}. Known in advance: ${describeAnnouncement(knowledge)}.`,
  ...(jobs === undefined ? [] : [`The adversary sends at most ${count(jobs, 'job')}.`]),
  ...(menu === undefined ? [] : [`The adversary tries only the sizes ${menu.join(', ')}.`]),
];

export const adversaryJson = (game: Game, { proof, finished }: GameSolution, atLeast?: Fraction): object => ({
  ...gameJson(game),
  finished,
  ...(atLeast && { atLeast: showFraction(atLeast), forced: proof ? true : finished ? false : null }),
  ratio: proof ? showFraction(proof.statement.ratio) : null,
  strategy: proof ? treeJson(proof.tree) : null,
});

const verdict = ({ proof, finished }: GameSolution, atLeast?: Fraction): string => {
  const reached = proof && showRatio(proof.statement.ratio);
  if (atLeast === undefined)
    return finished
      ? `The value of the game is ${reached}.`
      : `Out of time. The value of the game is at least ${reached ?? 1}.`;
  const asked = showRatio(atLeast);
  if (proof) return `${asked} is forced${reached === asked ? '' : `: this strategy reaches ${reached}`}.`;
  return finished
    ? `${asked} is not forced in this game. A game on finer sizes may still force it.`
    : `Out of time. It is open whether ${asked} is forced.`;
};

export const adversaryText = (
  game: Game,
  solution: GameSolution,
  { atLeast, lines, certificate }: { atLeast?: Fraction; lines: number; certificate?: string },
): string => {
  const { proof } = solution;
  // A ratio of 1 takes no strategy.
  const tree = proof && 'job' in proof.tree && lines > 0 ? strategyLines(proof, lines) : [];
  return [
    ...gameText(game),
    verdict(solution, atLeast),
    ...(proof && certificate !== undefined ? [`The certificate is in ${certificate}.`] : []),
    ...(tree.length > 0
      ? ['', "The adversary's move at each [loads], with a branch for each reply:", ...tree]
      : []),
  ].join('\n');
};
