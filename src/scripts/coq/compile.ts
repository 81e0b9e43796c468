/** Runs Coq, in a temporary folder. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { badInput, checkFailed, raise } from '../../../spec/model/failure';
import { moduleOf } from './names';
import { provedIn, type Sources } from './sources';

const INSTALL =
  'The proofs need Coq 8.16: "sudo apt-get install coq" on Debian 12, or "opam install coq.8.16.1".';

const LOAD_PATH = ['-Q', '.', 'Semionline'];

const run = (folder: string, program: string, args: readonly string[], failure: string): string => {
  const { error, status, signal, stdout, stderr } = spawnSync(program, [...LOAD_PATH, ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
  if (error)
    raise(
      badInput(
        (error as NodeJS.ErrnoException).code === 'ENOENT'
          ? `${program} is not on the PATH. ${INSTALL}`
          : `cannot run ${program}: ${error.message}`,
      ),
    );
  return status === 0
    ? stdout
    : raise(checkFailed(`${failure}:\n${signal ? `${program} was stopped by ${signal}` : stderr.trim()}`));
};

const ASSUMPTIONS = 'Checks/Assumptions.v';

/** One term mentions every theorem and lemma, so that Coq walks what they share only once. */
const assumptions = (sources: Sources): string => {
  const files = Object.entries(sources);
  return [
    ...files.map(([path]) => `Require ${moduleOf(path)}.`),
    'Definition everything :=',
    ...files.flatMap(([path, text]) =>
      provedIn(text).map((name) => `let _ := @${moduleOf(path)}.${name} in`),
    ),
    'tt.',
    'Print Assumptions everything.\n',
  ].join('\n');
};

/** Raises a failure unless Coq accepts every file, and no theorem or lemma rests on an assumption. */
export const compile = (sources: Sources, progress: (path: string) => void): void => {
  const folder = mkdtempSync(join(tmpdir(), 'semionline-coq-'));
  const coqc = (path: string): string => {
    progress(path);
    return run(folder, 'coqc', ['-q', '-noglob', path], `Coq refuses ${path}`);
  };
  try {
    for (const [path, text] of Object.entries({ ...sources, [ASSUMPTIONS]: assumptions(sources) })) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const order = run(folder, 'coqdep', ['-sort', ...Object.keys(sources)], 'coqdep cannot order the files');
    for (const path of order.trim().split(/\s+/)) coqc(path);
    const assumed = coqc(ASSUMPTIONS).trim();
    if (assumed !== 'Closed under the global context')
      raise(checkFailed(`the proofs rest on assumptions:\n${assumed}`));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};
