/** `npm run certificates` finds every shipped proof afresh, and rewrites proofs/certificates. */
import { orThrow } from '../../spec/model/failure';
import { rebuildAdversaryCertificates } from '../search/adversary/shipped';
import { rebuildClaimCertificates } from '../audit/shipped';
import { writeCertificate } from '../node/json';
import { note } from '../node/output';
import { packagePath } from '../node/package';
import { startBudget } from '../search/budget';
import { rebuildRatioCertificates } from './ratio-certificates';

for (const rebuild of [rebuildRatioCertificates, rebuildClaimCertificates, rebuildAdversaryCertificates])
  for (const { file, text } of rebuild(startBudget(Infinity, note))) {
    orThrow(writeCertificate(packagePath('proofs', 'certificates', file), text));
    note(file);
  }
