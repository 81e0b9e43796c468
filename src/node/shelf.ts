import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as E from 'fp-ts/Either';
import { badInput, type Failure, type Result } from '../../spec/model/failure';
import type { Shelf } from '../audit/certificates';
import { readJson } from './json';
import { packagePath } from './package';

const SHIPPED = 'proofs/certificates';

/** What `body` gives, or `otherwise` if the file system refuses. */
const orElse = <A>(body: () => A, otherwise: A): A => E.getOrElse(() => otherwise)(E.tryCatch(body, String));

const shelfOf = (root: string, name: string): Shelf => ({
  name,
  list: (folder) =>
    orElse(() => readdirSync(join(root, folder)), [])
      .filter((file) => file.endsWith('.json'))
      .sort()
      .map((file) => `${folder}/${file}`),
  read: (file) => {
    const path = join(root, file);
    if (!existsSync(path)) return E.left(badInput('the file is missing'));
    return E.bimap(
      ({ message }: Failure) => badInput(message.replaceAll(path, 'the file')),
      (json: unknown) => ({ json, sha256: createHash('sha256').update(readFileSync(path)).digest('hex') }),
    )(readJson(path));
  },
});

/**
 * The certificates that ship with the package. A report that is to be the same everywhere names them from the
 * package's own folder; one `forHere` names them so that its commands work in the current folder.
 */
export const shippedShelf = (forHere = false): Shelf =>
  shelfOf(packagePath(SHIPPED), forHere && !existsSync(SHIPPED) ? packagePath(SHIPPED) : SHIPPED);

export const shelfAt = (folder: string): Result<Shelf> =>
  orElse(() => statSync(folder).isDirectory(), false)
    ? E.right(shelfOf(folder, folder.replace(/\/+$/, '')))
    : E.left(badInput(`${folder} is not a folder of certificates`));
