import * as E from 'fp-ts/Either';
import { badInput, type Result } from '../../spec/model/failure';
import { LIMITS } from '../../spec/model/limits';
import { readText } from './text';

/** The value in a certificate file. */
export const readJson = (path: string): Result<unknown> =>
  E.flatMap(readText(path, LIMITS.certificateBytes), (text) =>
    E.tryCatch(
      (): unknown => JSON.parse(text),
      (error) => badInput(`${path}: ${(error as Error).message}`),
    ),
  );
