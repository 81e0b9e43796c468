import { rebuildClaimCertificates } from '../../src/audit/shipped';
import { UNLIMITED } from '../../src/search/budget';
import { SHIPPED, shipped } from './shelves';

test('the prover finds the statements of the shipped certificates again', () => {
  const rebuilt = rebuildClaimCertificates(UNLIMITED);
  expect(rebuilt.map(({ file }) => file).sort()).toEqual(SHIPPED.list('claims'));
  for (const { file, text } of rebuilt) expect(JSON.parse(text).statement).toEqual(shipped(file).statement);
});
