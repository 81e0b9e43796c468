import * as E from 'fp-ts/Either';
import writeFileAtomic from 'write-file-atomic';
import { badInput, type Result } from '../../spec/model/failure';

/** Writes a file whole or not at all. */
export const writeWhole = (path: string, text: string): Result<void> =>
  E.tryCatch(
    () => writeFileAtomic.sync(path, text),
    (error) => badInput(`cannot write ${path}: ${(error as Error).message}`),
  );

/** Progress and warnings go to standard error. */
export const note = (line: string): void => void process.stderr.write(`${line}\n`);
