/**
 * Certificates as a user would have saved them. They are never rebuilt: a proof names facts by their numbers, so a
 * change to the formulas that breaks one of these needs a new format version, however sound it is.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { verifyCertificate } from '../../proofs/kernel/verify';
import { orThrow } from '../../spec/model/failure';

const FOLDER = join(__dirname, 'saved');

test.each(readdirSync(FOLDER))('%s is still accepted', (name) => {
  const certificate = JSON.parse(readFileSync(join(FOLDER, name), 'utf8'));
  expect(orThrow(verifyCertificate(certificate)).kind).toBe(certificate.kind);
});
