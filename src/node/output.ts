import { statSync, writeFileSync } from 'node:fs';
import * as E from 'fp-ts/Either';
import writeFileAtomic from 'write-file-atomic';
import { badInput, type Result } from '../../spec/model/failure';
import { STOP_SIGNALS } from './signals';
import { causeOf } from './text';

/** Writes a file whole or not at all. A pipe or a device is written to, and never replaced. */
export const writeWhole = (path: string, text: string): Result<void> =>
  E.tryCatch(
    () =>
      statSync(path, { throwIfNoEntry: false })?.isFile() === false
        ? writeFileSync(path, text)
        : writeFileAtomic.sync(path, text),
    (error) => badInput(`cannot write ${path}: ${causeOf(error)}`),
  );

/**
 * For a command that works on after it has written a file. write-file-atomic listens for signals only while it
 * writes, so one that comes just then would be lost. With this, the process ends by it once the file is whole.
 */
export const keepSignals = (): void =>
  STOP_SIGNALS.forEach((signal) => process.once(signal, () => process.kill(process.pid, signal)));

/** Progress and warnings go to standard error. */
export const note = (line: string): void => void process.stderr.write(`${line}\n`);

export const warn = (message: string): void => note(`warning: ${message}`);
