/** `npm run certificates` finds every shipped proof afresh, and rewrites proofs/certificates. */
import { orThrow } from '../../spec/model/failure';
import { rebuildAdversaryCertificates } from '../adversary/shipped';
import { rebuildClaimCertificates } from '../audit/shipped';
import { note, writeWhole } from '../cli/output';
import { packagePath } from '../input/package';
import { rebuildRatioCertificates } from '../prover/shipped';
import { startBudget } from '../search/budget';

for (const rebuild of [rebuildRatioCertificates, rebuildClaimCertificates, rebuildAdversaryCertificates])
  for (const { file, text } of rebuild(startBudget(Infinity, note))) {
    orThrow(writeWhole(packagePath('proofs', 'certificates', file), text));
    note(file);
  }
