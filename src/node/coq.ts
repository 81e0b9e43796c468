/** Reads Coq files, and runs Coq on them in a temporary folder. */
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import * as E from 'fp-ts/Either';
import { COQ_FOLDER } from '../../spec/claims/coq';
import { badInput, checkFailed, limitReached, type Result } from '../../spec/model/failure';
import { type CoqSources, importsOf } from '../report/coq/names';
import { packagePath } from './package';

export const readCoqSources = (folder = packagePath(COQ_FOLDER)): CoqSources =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.v'))
      .sort()
      .map((path) => [
        path.replaceAll(sep, '/'),
        readFileSync(join(folder, path), 'utf8').replaceAll('\r\n', '\n'),
      ]),
  );

const INSTALL = 'Install Coq 8.16: "sudo apt-get install coq" on Debian 12, or "opam install coq.8.16.1".';

/** What `Print Assumptions` prints of a theorem that rests on no axiom. */
export const NO_ASSUMPTIONS = 'Closed under the global context';

const coqc = (folder: string, path: string): Promise<Result<string>> =>
  new Promise((resolve) => {
    const args = ['-Q', '.', 'Semionline', '-q', '-noglob', path];
    execFile('coqc', args, { cwd: folder, maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (error === null) return resolve(E.right(stdout.trim()));
      if (error.code === 'ENOENT') return resolve(E.left(badInput(`coqc is not on the PATH. ${INSTALL}`)));
      if (error.signal || /Stack overflow|Out of memory/.test(stderr))
        return resolve(E.left(limitReached(`Coq did not finish ${path}: ${error.signal ?? stderr.trim()}`)));
      if (typeof error.code === 'string')
        return resolve(E.left(badInput(`cannot run coqc: ${error.message}`)));
      return resolve(E.left(checkFailed(`Coq refuses ${path}:\n${stderr.trim()}`)));
    });
  });

/** Compiles each file after those that it imports, on all cores, and gives what each one printed. */
export const compileCoq = async (
  sources: CoqSources,
  progress: (path: string) => void = () => undefined,
): Promise<Result<CoqSources>> => {
  const folder = mkdtempSync(join(tmpdir(), 'semionline-coq-'));
  const printed: Record<string, string> = {};
  const waiting = new Set(Object.keys(sources));
  const running = new Map<string, Promise<readonly [string, Result<string>]>>();
  try {
    for (const [path, text] of Object.entries(sources)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    while (waiting.size + running.size > 0) {
      const isReady = (path: string): boolean =>
        importsOf(sources[path]).every((other) => !waiting.has(other) && !running.has(other));
      for (const path of [...waiting].filter(isReady).slice(0, availableParallelism() - running.size)) {
        progress(path);
        waiting.delete(path);
        running.set(
          path,
          coqc(folder, path).then((result) => [path, result]),
        );
      }
      if (running.size === 0)
        return E.left(checkFailed(`these files import each other: ${[...waiting].join(', ')}`));
      const [path, result] = await Promise.race(running.values());
      running.delete(path);
      if (E.isLeft(result)) return result;
      printed[path] = result.right;
    }
    return E.right(printed);
  } finally {
    await Promise.all(running.values());
    rmSync(folder, { recursive: true, force: true });
  }
};
