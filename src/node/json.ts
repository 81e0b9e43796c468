import * as E from 'fp-ts/Either';
import { decimal, parseSize } from '../../spec/model/decimal';
import { at, attempt, badInput, quote, type Result } from '../../spec/model/failure';
import { LIMITS } from '../../spec/model/limits';
import { JsonCursor } from '../formats/json-cursor';
import { heapAllowance } from './memory';
import { nameOfPath, readText } from './text';

/** What one value takes once it is parsed, and again when it is decoded. */
const BYTES_A_CONTAINER = 240;
const BYTES_A_SCALAR = 80;

/** Whether `JSON.parse` gives back the very word that is written. */
const survivesParsing = (word: string): boolean => {
  if (/^(-?\d{1,15}|true|false|null)$/.test(word)) return true;
  const parsed = Math.abs(Number(word));
  const written = parseSize(word.replace(/^-/, ''));
  return parsed <= Number.MAX_SAFE_INTEGER && E.isRight(written) && written.right.eq(decimal(String(parsed)));
};

/** Raises a failure with its line and column. */
export const parseJson = (text: string): unknown => {
  const cursor = new JsonCursor({ text, firstLine: 1 });
  const spend = heapAllowance();
  const check = (key = ''): void => {
    if (cursor.atContainer()) {
      spend(BYTES_A_CONTAINER + 2 * key.length);
      return cursor.distinctMembers(check);
    }
    const [kind, start, scalar] = [cursor.kind(), cursor.offset, cursor.scalar()];
    spend(BYTES_A_SCALAR + 2 * (key.length + scalar.length));
    if (kind === 'word' && !survivesParsing(scalar))
      cursor.refuse(badInput(`the number ${quote(scalar)} would be rounded: put it in quotes`), start);
  };
  check();
  if (cursor.kind() !== 'end') cursor.expected('the end');
  return JSON.parse(text);
};

/** The value in a certificate file. The text is checked in full before any of the value is built. */
export const readJson = (path: string): Result<unknown> =>
  E.flatMap(readText(path, LIMITS.certificateBytes), (text) =>
    E.mapLeft(at(nameOfPath(path)))(attempt(() => parseJson(text))),
  );
