// Attacks on the steps of version 2, which name jobs and pack them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isUnavoidable } from '../../proofs/kernel/packing';
import { verifyCertificate } from '../../proofs/kernel/verify';
import { ROOT } from '../support/cli';
import { failureOf } from '../support/values';

const shipped = (name) =>
  JSON.parse(readFileSync(join(ROOT, 'proofs/certificates/ratios', `${name}.json`), 'utf8'));

const splitsIn = (part) =>
  Array.isArray(part)
    ? [part, ...part.slice(1).flatMap(splitsIn)]
    : typeof part === 'object'
      ? [part.now, ...part.next].flatMap(splitsIn)
      : [];

/** Why the kernel refuses a certificate once `change` has been applied to the first split that `pick` takes. */
const refusal = (name, pick, change) => {
  const certificate = shipped(name);
  change(splitsIn(certificate.proof.run).find(([step]) => pick(step)));
  return failureOf(verifyCertificate(certificate)).message;
};

const isTest = (step) => step.test !== undefined;
const isPacking = (step) => step.groups !== undefined;

test.each([
  ['sum-small-2', 'a larger share', (all) => (all.rule = all.rule.replace('3/10', '1/3'))],
  ['sum-small-2', 'a wider scope', (all) => (all.scope.mostShare = '1/3')],
  ['sd', 'any order', (all) => (all.scope.pattern = 'any')],
  ['lpt-m2', 'any order', (all) => (all.scope.pattern = 'any')],
  ['opt-2', 'the other denominator', (all) => (all.goal.against = 'paper')],
])('a weakened promise is refused: %s with %s', (name, _, weaken) => {
  const certificate = shipped(`${name}-optimum`);
  expect(verifyCertificate(certificate)._tag).toBe('Right');
  weaken(certificate.statement);
  expect(failureOf(verifyCertificate(certificate)).kind).toBe('check-failed');
});

test('a job cannot be named as a new one without the case in which it is the culprit again', () =>
  expect(refusal('sum-2-optimum', isTest, (split) => split.splice(3, 1))).toMatch(/4 of the 5 cases/));

test('the culprit cannot be named twice', () =>
  expect(refusal('sum-2-optimum', isTest, (split) => (split[0] = 'culprit'))).toMatch(
    /the culprit is named twice/,
  ));

test('no job is named before the culprit', () =>
  expect(
    refusal(
      'sum-2-optimum',
      (step) => step === 'culprit',
      (split) => (split[0] = { test: { l1: '1' }, strict: true }),
    ),
  ).toMatch(/before the culprit/));

test.each([
  [[[1, 1]], /rising positions/],
  [[[2, 1]], /rising positions/],
  [[[1, 99]], /rising positions/],
  [[[1, 2]], /some schedule avoids/],
  [[], /some schedule avoids/],
])('the groups %j are refused', (groups, cause) =>
  expect(refusal('capped-fit-optimum', isPacking, ([step]) => (step.groups = groups))).toMatch(cause),
);

test('a new job cannot be taken to come before another, without the case in which it comes after', () => {
  const certificate = shipped('sum-2-optimum');
  const naming = splitsIn(certificate.proof.run).findLast(([step]) => isTest(step));
  const at = naming.findLastIndex(Array.isArray);
  const order = naming[at];
  expect(order).toHaveLength(3);
  for (const kept of order.slice(1)) {
    naming[at] = kept;
    expect(failureOf(verifyCertificate(certificate)).kind).toBe('check-failed');
  }
});

test('a level above the load names no job, so the proof of that case no longer fits', () =>
  expect(refusal('sum-2-optimum', isTest, ([step]) => (step.test.Sum = '-1'))).toMatch(
    /is no contradiction/,
  ));

test.each(['l3', 'q1', 'x1', 'p2', 'l1@x1', 'gain1', 'l1@end'])('a test cannot speak of %s here', (word) =>
  expect(refusal('sum-2-optimum', isTest, ([step]) => (step.test[word] = '1'))).toMatch(
    /a test cannot speak of/,
  ),
);

test('a shared sum must exist', () => {
  const certificate = shipped('capped-fit-4-optimum');
  certificate.proof.sums.pop();
  expect(failureOf(verifyCertificate(certificate)).message).toMatch(/expected a sum of facts/);
});

test.each([
  [[[2, 3]], true, true],
  [[[2, 3]], false, false],
  [
    [
      [1, 2],
      [1, 3],
      [2, 3],
    ],
    false,
    true,
  ],
  [
    [
      [1, 4],
      [2, 3, 4],
    ],
    true,
    true,
  ],
  [
    [
      [1, 4],
      [2, 3, 4],
    ],
    false,
    false,
  ],
  [[[1, 3]], true, false],
])('on two machines, one of %j shares a machine (sorted: %s): %s', (groups, sorted, expected) =>
  expect(isUnavoidable(groups, 2, sorted, () => {})).toBe(expected),
);
