/** Trees that are one leaf claim a ratio of 1, so only the promises decide whether the kernel takes them. */
import fc from 'fast-check';
import { checkGame, describeGame } from '../../proofs/kernel/game';
import { decimal } from '../../spec/model/decimal';
import { optimumByDefinition } from '../../spec/model/denominator';
import { orThrow } from '../../spec/model/failure';
import { LIMITS } from '../../spec/model/limits';
import { makespanOf } from '../../spec/model/schedule';
import { failureOf } from '../support/values';

const statementOf = (machines, knowledge = {}, more = {}) => ({
  machines,
  knowledge: { pattern: 'any', ...knowledge },
  against: 'optimum',
  ratio: '1',
  ...more,
});

const inTurn = (machines, jobs) => jobs.map((_, k) => 1 + (k % machines));

/** `accepted`, or the kernel's message. */
const leaf = (machines, knowledge, jobs, packing = inTurn(machines, jobs)) =>
  checkGame(statementOf(machines, knowledge), { rest: jobs.map(String), packing }).left?.message ??
  'accepted';

const times = (length, value) => Array(length).fill(value);

test('a promised optimum is accepted just when no schedule is better', () => {
  const placed = fc.array(fc.tuple(fc.integer({ min: 2, max: 5 }), fc.nat(5)), {
    minLength: 3,
    maxLength: 5,
  });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 3 }), placed, (machines, pairs) => {
      const [jobs, packing] = [pairs.map(([size]) => size), pairs.map(([, j]) => 1 + (j % machines))];
      const instance = { machines, jobs: jobs.map((size) => decimal(size)) };
      const makespan = makespanOf(instance, packing);
      const best = makespan.eq(optimumByDefinition(instance));
      expect(leaf(machines, { optimum: `${makespan}` }, jobs, packing)).toMatch(
        best ? /^accepted$/ : /some schedule is better/,
      );
    }),
    { numRuns: 200 },
  );
});

test.each([
  ['three equal jobs on two machines', 2, { optimum: '4' }, [2, 2, 2]],
  ['many machines, which are all alike', 12, { optimum: '4' }, times(13, 2)],
  ['many jobs, whose total settles it', 3, { optimum: '21' }, times(61, 1)],
  ['small jobs that fill every machine', 2, { optimum: '5', sum: '10' }, [1]],
  [
    'sizes at both ends of their range, which make up Sum',
    2,
    { sum: '5', sizes: { least: '2', most: '3' } },
    [2, 3],
  ],
])('a true promise is accepted: %s', (_, machines, knowledge, jobs) => {
  expect(leaf(machines, knowledge, jobs)).toBe('accepted');
});

test('a promised optimum that is the largest job needs no search', () => {
  expect(leaf(3, { optimum: '100' }, [...times(40, 1), 100], [...times(40, 1), 2])).toBe('accepted');
});

test('an optimum that would take too long to confirm is a limit reached, and is not taken on trust', () => {
  expect(leaf(3, { optimum: '28' }, times(40, 2))).toMatch(/too many schedules/);
  const onOne = (jobs) => leaf(2, { optimum: `${jobs}` }, times(jobs, 1), times(jobs, 1));
  expect(onOne(1000)).toMatch(/some schedule is better/);
  expect(onOne(1001)).toMatch(/too many schedules/);
});

test("the paper's denominator owes nothing to the packing", () => {
  const tree = {
    job: '1',
    replies: {
      0: {
        job: '1',
        replies: {
          0: { job: '1', replies: { 1: { packing: [1, 1, 1] } } },
          1: { rest: ['1'], packing: [1, 1, 1] },
        },
      },
    },
  };
  expect(checkGame(statementOf(2, {}, { against: 'paper', ratio: '4/3' }), tree)._tag).toBe('Right');
  expect(failureOf(checkGame(statementOf(2, {}, { against: 'paper', ratio: '1.34' }), tree)).message).toBe(
    'after the jobs [1, 1], at loads [2, 0]: the ratio is only 4/3',
  );
});

test('a malformed tree is told its place, down to the limit on nesting', () => {
  const under = (moves) => times(moves, 0).reduce((reply) => ({ job: '1', replies: { 0: reply } }), {});
  const refusal = (tree) => failureOf(checkGame(statementOf(1), tree)).message;
  expect(refusal({ job: '1', replies: { x: {} } })).toMatch(/^proof\.replies: "x" is not/);
  expect(refusal(under(LIMITS.certificateNesting / 2))).toMatch(/^proof(\.replies\.0)+: packing: /);
  expect(refusal(under(LIMITS.certificateNesting / 2 + 1))).toMatch(/nested deeper than the limit/);
});

test('one machine is said in the singular', () => {
  expect(describeGame(orThrow(checkGame(statementOf(1), { rest: ['1'], packing: [1] })))).toMatch(
    /^on 1 machine, /,
  );
});
