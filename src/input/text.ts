import { readFileSync } from 'node:fs';
import * as E from 'fp-ts/Either';
import { badInput, limitReached, type Result } from '../../spec/model/failure';

/** The text of a file of at most `mostBytes`. */
export const readText = (path: string, mostBytes: number): Result<string> =>
  E.flatMap(
    E.tryCatch(
      () => readFileSync(path),
      (error) => badInput(`cannot read ${path}: ${(error as Error).message}`),
    ),
    (bytes) =>
      bytes.length > mostBytes
        ? E.left(limitReached(`${path} is larger than the limit of ${mostBytes} bytes`))
        : E.right(bytes.toString('utf8')),
  );
