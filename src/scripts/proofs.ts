/** `npm run proofs` checks proofs/coq. With `-- --write` it first rewrites proofs/coq/Generated. */
import { CLAIMS } from '../../spec/claims/claims';
import { COQ_FOLDER, COQ_THEOREMS } from '../../spec/claims/coq';
import { attempt, badInput, checkFailed, orThrow, quote, raise } from '../../spec/model/failure';
import { count } from '../../spec/model/text';
import { statusOf } from '../node/exit';
import { note, writeWhole } from '../node/output';
import { packagePath } from '../node/package';
import { citationChecks } from './coq/claims';
import { compile } from './coq/compile';
import { FAMILIES_IN_COQ, generatedFiles } from './coq/generate';
import { missingTheorems, provedIn, readSources, staleFiles, unprovedLines } from './coq/sources';
import { vectorChecks } from './coq/vectors';

const checkFile = (checks: readonly string[]): string =>
  ['From Semionline Require Import Generated.Rules.', ...checks, ''].join('\n');

const proofs = (args: readonly string[]): string => {
  const unknown = args.find((word) => word !== '--write');
  if (unknown !== undefined) raise(badInput(`unknown argument ${quote(unknown)}; there is only --write`));
  const generated = generatedFiles();
  if (args.includes('--write'))
    for (const [path, text] of Object.entries(generated))
      orThrow(writeWhole(packagePath(COQ_FOLDER, path), text));

  const sources = readSources(packagePath(COQ_FOLDER));
  const faults = [
    ...staleFiles(sources, generated),
    ...unprovedLines(sources),
    ...missingTheorems(sources, COQ_THEOREMS),
  ];
  if (faults.length > 0) raise(checkFailed(faults.map((fault) => `${COQ_FOLDER}/${fault}`).join('\n')));

  const vectors = vectorChecks(FAMILIES_IN_COQ);
  const citations = COQ_THEOREMS.flatMap((cited) => citationChecks(CLAIMS, cited));
  compile(
    { ...sources, 'Checks/Vectors.v': checkFile(vectors), 'Checks/Claims.v': checkFile(citations) },
    note,
  );
  return [
    `Coq accepts ${Object.values(sources).flatMap(provedIn).length} theorems and lemmas, with no axiom.`,
    `The rules reproduce ${count(vectors.length, 'test vector')}.`,
    `The cited theorems match their claims in all ${count(COQ_THEOREMS.length, 'citation')}.`,
  ].join('\n');
};

const result = attempt(() => proofs(process.argv.slice(2)));
if (result._tag === 'Right') process.stdout.write(`${result.right}\n`);
else {
  note(`error: ${result.left.message}`);
  process.exitCode = statusOf(result.left);
}
