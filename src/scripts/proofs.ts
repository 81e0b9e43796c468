/** `npm run proofs` has Coq check proofs/coq and every certificate. With `-- --write` it first rewrites Generated. */
import { CLAIMS } from '../../spec/claims/claims';
import { COQ_FOLDER, COQ_THEOREMS, OPTIMAL_ON_EQUAL_SIZES } from '../../spec/claims/coq';
import { badInput, checkFailed, FailureError, orThrow, quote, raise } from '../../spec/model/failure';
import { count } from '../../spec/model/text';
import { readCoqSources } from '../node/coq';
import { statusOf } from '../node/exit';
import { note, writeWhole } from '../node/output';
import { packagePath } from '../node/package';
import { proveAll } from './coq/checks';
import { citationChecks, optimalityCheck } from './coq/claims';
import { certificateFiles, generatedFiles } from './coq/generate';
import { missingTheorems, provedIn, staleFiles, unprovedLines } from './coq/sources';
import { shippedVectorChecks } from './coq/vectors';

const checkFile = (checks: readonly string[]): string =>
  ['From Semionline Require Import Generated.Rules.', ...checks, ''].join('\n');

const proofs = async (args: readonly string[]): Promise<string> => {
  const unknown = args.find((word) => word !== '--write');
  if (unknown !== undefined) raise(badInput(`unknown argument ${quote(unknown)}; there is only --write`));
  const generated = generatedFiles();
  if (args.includes('--write'))
    for (const [path, text] of Object.entries(generated))
      orThrow(writeWhole(packagePath(COQ_FOLDER, path), text));

  const sources = readCoqSources();
  const faults = [
    ...staleFiles(sources, generated),
    ...unprovedLines(sources),
    ...missingTheorems(sources, COQ_THEOREMS),
  ];
  if (faults.length > 0) raise(checkFailed(faults.map((fault) => `${COQ_FOLDER}/${fault}`).join('\n')));

  const certificates = certificateFiles();
  const vectors = shippedVectorChecks();
  const citations = [
    ...COQ_THEOREMS.flatMap((cited) => citationChecks(CLAIMS, cited)),
    ...OPTIMAL_ON_EQUAL_SIZES.flatMap(optimalityCheck),
  ];
  const proved = { ...sources, ...certificates };
  const checks = { 'Checks/Vectors.v': checkFile(vectors.flat()), 'Checks/Claims.v': checkFile(citations) };
  await proveAll(proved, checks, note);
  return [
    ...Object.values(certificates).flatMap(
      (text) => /^Theorem [^]*?\.$/m.exec(text)?.[0].replace(/\s+/g, ' ') ?? [],
    ),
    `Coq accepts all ${count(Object.keys(certificates).length, 'certificate')}, as the theorems above.`,
    `It accepts ${Object.values(sources).flatMap(provedIn).length} further theorems and lemmas. None rests on an axiom.`,
    `Its meaning of the rules reproduces ${count(vectors.flat().length - vectors.length, 'test vector')}.`,
    `The cited theorems match their claims in all ${count(COQ_THEOREMS.length, 'citation')}.`,
  ].join('\n');
};

proofs(process.argv.slice(2)).then(
  (summary) => process.stdout.write(`${summary}\n`),
  (error: unknown) => {
    if (!(error instanceof FailureError)) throw error;
    note(`error: ${error.message}`);
    process.exitCode = statusOf(error.failure);
  },
);
