import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rebuildClaimCertificates } from '../../src/audit/shipped';
import { rebuildRatioCertificates } from '../../src/scripts/ratio-certificates';
import { rebuildAdversaryCertificates } from '../../src/search/adversary/shipped';
import { UNLIMITED } from '../../src/search/budget';
import { ROOT } from '../support/cli';

const SHIPPED = join(ROOT, 'proofs/certificates');

it.each([
  [['adversary'], rebuildAdversaryCertificates],
  [['claims'], rebuildClaimCertificates],
  [['parameters', 'ratios'], rebuildRatioCertificates],
])('finds the certificates in %j again, byte for byte', (folders, rebuild) => {
  const rebuilt = [...rebuild(UNLIMITED)];
  expect(rebuilt.map(({ file }) => file).sort()).toEqual(
    folders.flatMap((folder) => readdirSync(join(SHIPPED, folder)).map((name) => `${folder}/${name}`)).sort(),
  );
  expect(
    rebuilt
      .filter(({ file, text }) => text !== readFileSync(join(SHIPPED, file), 'utf8'))
      .map(({ file }) => file),
  ).toEqual([]);
});
