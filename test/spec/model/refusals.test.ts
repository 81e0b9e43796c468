import { closed, FractionText } from '../../../spec/model/codec';
import { parseSize } from '../../../spec/model/decimal';
import { attempt, checkFailed, orThrow, orThrowAt } from '../../../spec/model/failure';
import { LIMITS } from '../../../spec/model/limits';
import { allMachines } from '../../../spec/model/schedule';
import { failureOf } from '../../support/values';

test('a failed check is thrown and caught with its kind and its message', () => {
  const caught = attempt(() => orThrow({ _tag: 'Left', left: checkFailed('it is wrong') }));
  expect(failureOf(caught)).toEqual({ kind: 'check-failed', message: 'it is wrong' });
});

test('a place goes before the cause of a failure, and leaves a value alone', () => {
  expect(`${orThrowAt('job 2', parseSize('1.5'))}`).toBe('1.5');
  expect(failureOf(attempt(() => orThrowAt('job 2', parseSize('-1'))))).toEqual({
    kind: 'bad-input',
    message: 'job 2: "-1" is negative',
  });
});

test('a size past a limit is told which', () => {
  expect(failureOf(parseSize('1'.repeat(LIMITS.digits + 1))).message).toContain(
    `limit of ${LIMITS.digits} digits`,
  );
  expect(failureOf(parseSize(`1e${LIMITS.exponent + 1}`)).message).toContain(`limit of ±${LIMITS.exponent}`);
});

test('a decoder vouches for no value that it has not decoded', () => {
  expect([FractionText.is('1/2'), closed({}).is({})]).toEqual([false, false]);
});

test('there is no machine 0', () => {
  expect(allMachines(3)).toEqual([1, 2, 3]);
});
