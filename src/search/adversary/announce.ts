/** Reads the whole amounts of one game, and joins them to a kind of knowledge. */
import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import { type Announcement, parseWhole } from '../../../proofs/kernel/game-announcement';
import { badInput, quote, type Result } from '../../../spec/model/failure';
import { type Amounts, amountsTold, type Knowledge } from '../../../spec/model/knowledge';
import { ascending, greatest } from '../units';
import { GAME_LIMITS } from './game';

export const parseAmount = (text: string): Result<bigint> =>
  text === '0' ? E.left(badInput('Expected a whole number above 0.')) : parseWhole(text);

/** Reads `3..8`. */
export const parseRange = (text: string): Result<NonNullable<Announcement['sizes']>> => {
  const [least, most, ...rest] = text.split('..').map(parseWhole);
  return most && rest.length === 0 && E.isRight(least) && E.isRight(most) && least.right <= most.right
    ? E.right({ least: least.right, most: most.right })
    : E.left(badInput(`${quote(text)} is not a range of whole numbers, such as 3..8`));
};

/** Every whole number of a range. */
export const wholeNumbers = (least: bigint, most: bigint): readonly bigint[] =>
  Array.from({ length: Number(most - least) + 1 }, (_, k) => least + BigInt(k));

const parseMenuPart = (text: string): Result<readonly bigint[]> =>
  text.includes('..')
    ? E.flatMap(parseRange(text), ({ least, most }) =>
        least > 0n && most <= GAME_LIMITS.amount
          ? E.right(wholeNumbers(least, most))
          : E.left(badInput(`a range of sizes must lie within 1..${GAME_LIMITS.amount}`)),
      )
    : pipe(
        parseAmount(text),
        E.map((size) => [size]),
      );

/** Reads sizes and ranges with commas between them, such as `46,20..33`. */
export const parseMenu = (text: string): Result<readonly bigint[]> =>
  pipe(
    text.split(','),
    E.traverseArray(parseMenuPart),
    E.map((parts) => [...new Set(parts.flat())]),
  );

export type WholeAmounts = Readonly<Partial<Record<keyof Amounts, bigint>>> & Pick<Announcement, 'sizes'>;

/** An amount is announced even if `knows` does not name it. Limits on sizes are rounded inwards, to whole ones. */
export const announce = (knows: Knowledge, amounts: WholeAmounts): Result<Announcement> => {
  const { pattern, spread, leastShare, mostShare } = knows;
  const { sum, max, optimum, least = 0n } = amounts;
  const missing = amountsTold(knows).find((name) => amounts[name] === undefined);
  if (missing)
    return E.left(badInput(`the game is on whole numbers, so it needs the amount: give --${missing}`));
  if (pattern === 'equal')
    return E.left(badInput('for a game on equal sizes, give --knows "sizes within 1" --least 1'));
  if (least > 0n && !spread)
    return E.left(badInput('--least needs a phrase such as "sizes within 5/2" in --knows'));
  const uppers = [
    amounts.sizes?.most,
    spread?.mul(least).floor().n,
    mostShare?.mul(sum ?? 0n).floor().n,
    leastShare && sum,
  ];
  const lowers = [amounts.sizes?.least ?? 0n, least, leastShare?.mul(sum ?? 0n).ceil().n ?? 0n];
  const most = uppers
    .filter((upper) => upper !== undefined)
    .sort(ascending)
    .at(0);
  const sizes = most === undefined ? undefined : { least: greatest(lowers), most };
  return E.right({ pattern, sum, max, optimum, sizes });
};
