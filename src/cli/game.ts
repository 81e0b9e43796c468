/** What the commands that play the adversary's game share. */
import { type Command, Option } from 'commander';
import * as E from 'fp-ts/Either';
import { type Announcement, parseWhole } from '../../proofs/kernel/game-announcement';
import type { GameProof } from '../../proofs/kernel/game-format';
import type { Denominator } from '../../spec/model/denominator';
import { badInput, orThrow, quote, type Result } from '../../spec/model/failure';
import { writeCertificate } from '../node/json';
import { note } from '../node/output';
import { certify } from '../search/adversary/certificate';
import { type Game, GAME_LIMITS } from '../search/adversary/game';
import { againstOption, parsedBy, wholeNumber } from './command';

export interface GameOptions extends Omit<Announcement, 'pattern'> {
  readonly decreasing?: true;
  readonly strict?: true;
  readonly jobs?: number;
  readonly against: Denominator;
}

export const parseAmount = (text: string): Result<bigint> =>
  text === '0' ? E.left(badInput('Expected a whole number above 0.')) : parseWhole(text);

/** Reads `3..8`. */
export const parseRange = (text: string): Result<NonNullable<Announcement['sizes']>> => {
  const [least, most, ...rest] = text.split('..').map(parseWhole);
  return most && rest.length === 0 && E.isRight(least) && E.isRight(most) && least.right <= most.right
    ? E.right({ least: least.right, most: most.right })
    : E.left(badInput(`${quote(text)} is not a range of whole numbers, such as 3..8`));
};

/** Adds the flags that describe a game, but for the one named in `except`. */
export const withGame = (command: Command, except?: string): Command =>
  [
    ...[
      new Option('--sum <S>', 'the sizes add up to S'),
      new Option('--max <P>', 'the largest size is P'),
      new Option('--optimum <C>', 'the best schedule ends at C'),
    ].map((option) => option.argParser(parsedBy(parseAmount))),
    new Option('--jobs <N>', 'at most N jobs, besides the tiny ones that make up Sum').argParser(
      wholeNumber(1, GAME_LIMITS.jobs),
    ),
    new Option('--decreasing', 'sizes never rise'),
    new Option('--strict', 'sizes strictly decrease'),
    new Option('--sizes <A..B>', 'every size lies from A to B').argParser(parsedBy(parseRange)),
    againstOption(),
  ].reduce((extended, option) => (option.name() === except ? extended : extended.addOption(option)), command);

export const gameOf = (machines: number, options: GameOptions): Game => {
  const { strict, decreasing, sum, max, optimum, sizes, against, jobs } = options;
  const pattern = strict ? 'decreasing' : decreasing ? 'non-increasing' : 'any';
  return { machines, knowledge: { pattern, sum, max, optimum, sizes }, against, jobs };
};

/** Has the kernel check a strategy that is to be reported, and writes its certificate if one was asked for. */
export const saveStrategy = (proof: GameProof | undefined, path: string | undefined): void => {
  const text = proof && orThrow(certify(proof));
  if (path === undefined) return;
  if (text === undefined) note(`There is no strategy to write to ${path}.`);
  else orThrow(writeCertificate(path, text));
};
