import { statSync, writeFileSync } from 'node:fs';
import * as E from 'fp-ts/Either';
import writeFileAtomic from 'write-file-atomic';
import { badInput, type Result } from '../../spec/model/failure';
import { causeOf } from '../input/text';

/** Writes a file whole or not at all. A pipe or a device is written to, and never replaced. */
export const writeWhole = (path: string, text: string): Result<void> =>
  E.tryCatch(
    () =>
      statSync(path, { throwIfNoEntry: false })?.isFile() === false
        ? writeFileSync(path, text)
        : writeFileAtomic.sync(path, text),
    (error) => badInput(`cannot write ${path}: ${causeOf(error)}`),
  );

/** Progress and warnings go to standard error. */
export const note = (line: string): void => void process.stderr.write(`${line}\n`);

export const warn = (message: string): void => note(`warning: ${message}`);
