/** Certificates and the records of a sweep, as files. */
import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import { at, limitReached, type Result } from '../../spec/model/failure';
import { LIMITS } from '../../spec/model/limits';
import { count } from '../../spec/model/text';
import { checkJson, parseJson } from '../formats/json';
import { checkHeap } from './memory';
import { writeWhole } from './output';
import { nameOfPath, readText } from './text';

export const readJson = (path: string): Result<unknown> =>
  E.flatMap(readText(path, LIMITS.textBytes), (text) =>
    E.mapLeft(at(nameOfPath(path)))(parseJson(text, checkHeap)),
  );

/** Writes only what `readJson` can read back. */
export const writeCertificate = (path: string, text: string): Result<void> =>
  pipe(
    Buffer.byteLength(text) > LIMITS.textBytes
      ? E.left(limitReached(`it is larger than the limit of ${count(LIMITS.textBytes, 'byte')}`))
      : checkJson(text),
    E.mapLeft(at(`${path} is not written, since it could not be read back`)),
    E.flatMap(() => writeWhole(path, text)),
  );
