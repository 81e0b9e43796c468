/** Replaces a file so that a full disk or a crash leaves the old one as it was. */
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import * as E from 'fp-ts/Either';
import { STOP_SIGNALS } from './signals';

const MOST_LINKS = 40;

/** The folders in which the system lists this process's open descriptors. /dev/stdout is a link into one. */
const DESCRIPTOR_FOLDERS = ['/dev/fd', `/proc/${process.pid}/fd`];

/** Where a path leads through symbolic links: to an open descriptor, or to a file that need not exist yet. */
export const destinationOf = (path: string, links = 0): string | number => {
  if (links > MOST_LINKS) throw new Error('its symbolic links go round in a circle');
  if (path === '' || path.endsWith('/') || path.endsWith(sep))
    throw new Error('it is not the name of a file');
  const [folder, name] = [fs.realpathSync.native(dirname(path)), basename(path)];
  if (DESCRIPTOR_FOLDERS.includes(folder) && /^\d+$/.test(name)) return Number(name);
  const file = join(folder, name);
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  const target = fs.readlinkSync(file);
  return destinationOf(isAbsolute(target) ? target : folder + sep + target, links + 1);
};

const writeNewFile = (file: string, bytes: Buffer, old?: fs.Stats): void => {
  const descriptor = fs.openSync(file, 'wx', old?.mode);
  try {
    if (old) {
      // Some users may not set an owner, and some file systems have no modes. The content matters more.
      E.tryCatch(() => fs.fchownSync(descriptor, old.uid, old.gid), String);
      E.tryCatch(() => fs.fchmodSync(descriptor, old.mode), String);
    }
    fs.writeFileSync(descriptor, bytes);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
};

/** Writes under another name, and then renames. Ctrl-C is ignored meanwhile, so that no such file is left behind. */
export const replaceFile = (file: string, bytes: Buffer): void => {
  const old = fs.statSync(file, { throwIfNoEntry: false });
  // A rename would pass over a file's protection against writing.
  if (old) fs.accessSync(file, fs.constants.W_OK);
  const temporary = join(dirname(file), `.semionline-${randomUUID()}`);
  const ignore = (): void => undefined;
  STOP_SIGNALS.forEach((signal) => process.on(signal, ignore));
  try {
    writeNewFile(temporary, bytes, old);
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
    STOP_SIGNALS.forEach((signal) => process.off(signal, ignore));
  }
};
