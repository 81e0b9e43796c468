import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as E from 'fp-ts/Either';
import { badInput } from '../../spec/model/failure';
import type { Shelf } from '../audit/certificates';
import { readJson } from './json';
import { packagePath } from './package';

/** The certificates in a folder: by default, those that ship with the package. */
export const shelfAt = (root: string = packagePath('proofs', 'certificates')): Shelf => ({
  list: (folder) =>
    existsSync(join(root, folder))
      ? readdirSync(join(root, folder))
          .filter((name) => name.endsWith('.json'))
          .sort()
          .map((name) => `${folder}/${name}`)
      : [],
  read: (file) => {
    const path = join(root, file);
    if (!existsSync(path)) return E.left(badInput('the file is missing'));
    return E.bimap(
      ({ message }: { readonly message: string }) => badInput(message.replaceAll(path, 'the file')),
      (json: unknown) => ({ json, sha256: createHash('sha256').update(readFileSync(path)).digest('hex') }),
    )(readJson(path));
  },
});
