import * as E from 'fp-ts/Either';
import { at, type Result } from '../../spec/model/failure';
import { LIMITS } from '../../spec/model/limits';
import { parseJson } from '../formats/json';
import { checkHeap } from './memory';
import { nameOfPath, readText } from './text';

/** The value in a certificate file. */
export const readJson = (path: string): Result<unknown> =>
  E.flatMap(readText(path, LIMITS.certificateBytes), (text) =>
    E.mapLeft(at(nameOfPath(path)))(parseJson(text, checkHeap)),
  );
