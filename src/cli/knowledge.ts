/** The flags that say what a scheduler is told in advance. */
import { type Command, Option } from 'commander';
import * as E from 'fp-ts/Either';
import { badInput, quote, type Result } from '../../spec/model/failure';
import { type GameKnowledge, parseWhole } from '../../spec/model/game-knowledge';
import { GAME_LIMITS } from '../search/adversary/game';
import { parsedBy, wholeNumber } from './command';

type Range = NonNullable<GameKnowledge['sizes']>;

export interface KnowledgeOptions extends Omit<GameKnowledge, 'pattern'> {
  readonly decreasing?: true;
  readonly strict?: true;
  readonly jobs?: number;
}

export const parseAmount = (text: string): Result<bigint> =>
  E.filterOrElseW(
    (amount: bigint) => amount > 0n,
    () => badInput('Expected a whole number above 0.'),
  )(parseWhole(text));

/** Reads `3..8`. */
export const parseRange = (text: string): Result<Range> => {
  const [least, most, ...rest] = text.split('..').map(parseWhole);
  return most && rest.length === 0 && E.isRight(least) && E.isRight(most) && least.right <= most.right
    ? E.right({ least: least.right, most: most.right })
    : E.left(badInput(`${quote(text)} is not a range of whole numbers, such as 3..8`));
};

const amount = (flags: string, description: string): Option =>
  new Option(flags, description).argParser(parsedBy(parseAmount));

const knowledgeOptions = (): readonly Option[] => [
  amount('--sum <S>', 'the sizes add up to S'),
  new Option('--decreasing', 'sizes never rise'),
  new Option('--strict', "sizes strictly decrease: the paper's I2"),
  amount('--max <P>', 'the largest size is P'),
  amount('--optimum <C>', 'the best schedule ends at C'),
  new Option('--sizes <A..B>', 'every size lies from A to B').argParser(parsedBy(parseRange)),
  new Option('--jobs <N>', 'there are at most N jobs').argParser(wholeNumber(1, GAME_LIMITS.jobs)),
];

/** Adds the flags to a command, but for those named in `except`, such as `sum`. */
export const withKnowledge = (command: Command, except: readonly string[] = []): Command =>
  knowledgeOptions()
    .filter((option) => !except.includes(option.name()))
    .reduce((extended, option) => extended.addOption(option), command);

export const knowledgeOf = ({
  decreasing,
  strict,
  sum,
  max,
  optimum,
  sizes,
}: KnowledgeOptions): GameKnowledge => ({
  pattern: strict ? 'decreasing' : decreasing ? 'non-increasing' : 'any',
  sum,
  max,
  optimum,
  sizes,
});
