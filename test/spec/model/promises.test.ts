import fc from 'fast-check';
import { decimal } from '../../../spec/model/decimal';
import { orThrow } from '../../../spec/model/failure';
import { combineKnowledge, implies, parseKnowledge, showKnowledge } from '../../../spec/model/knowledge';
import { brokenPromise, plainAmounts } from '../../../spec/model/promises';
import { findOptimum } from '../../../src/search/optimum/optimum';
import { failureOf, sizes } from '../../support/values';

const knowing = (text) => orThrow(parseKnowledge(text));

const judged = (phrases, amounts, text) => {
  const [knows, jobs] = [knowing(phrases), sizes(text)];
  const given = Object.fromEntries(Object.entries(amounts).map(([name, amount]) => [name, decimal(amount)]));
  const told = plainAmounts(knows, jobs, given);
  return brokenPromise({ machines: 2, knows, told }, jobs, findOptimum({ machines: 2, jobs }));
};

test.each([
  ['decreasing', {}, '3 2 2', '3 2 2.01', 'decreasing', 3],
  ['strictly decreasing', {}, '3 2 0', '3 2 2', 'strictly-decreasing', 3],
  ['strictly decreasing', {}, '3 2', '3 4', 'decreasing', 2],
  ['equal', {}, '2 2.0', '2 1.9', 'equal', 2],
  ['sum', { sum: 5 }, '2 3 0', '2 3.1 0', 'past-sum', 2],
  ['sum', { sum: 5 }, '2 3', '2 2.9', 'short-of-sum', 3],
  ['max', { max: 3 }, '1 3', '1 3.1', 'past-max', 2],
  ['max', { max: 3 }, '3 1', '2.9 1', 'short-of-max', 3],
  ['optimum', { optimum: 3 }, '3', '3.1', 'past-optimum', 1],
  ['optimum', { optimum: 3 }, '2 1 3', '2 2 2.1', 'past-optimum', 3],
  ['optimum', { optimum: 3 }, '2 2 1 1', '2 2 2', 'past-optimum', 4],
  ['optimum', { optimum: 3 }, '2 2 1', '2 2', 'short-of-optimum', 3],
  ['sizes within 5/2', {}, '5 2', '5.1 2', 'too-large', 1],
  ['sizes within 5/2', {}, '0 0', '0 1', 'too-large', 2],
  ['sizes within 5/2', { least: 2 }, '3 5', '3 5.1', 'too-large', 2],
  ['sizes within 5/2', { least: 2 }, '3 2', '3 1.9', 'too-small', 2],
  ['sum, sizes at most 1/3 * Sum', {}, '1 1 1', '1 1.1 1', 'too-large', 2],
  ['sum, sizes at least 1/3 * Sum', {}, '1 2', '1 2.1', 'too-small', 1],
])(
  '%s, told %j: %s keeps the promises, and %s breaks %s at job %i',
  (knows, told, good, bad, promise, job) => {
    expect(judged(knows, told, good)).toBeUndefined();
    expect(judged(knows, told, bad)).toMatchObject({ kind: 'broken-promise', promise, job });
  },
);

describe('knowledge', () => {
  const some = (...phrases) => fc.constantFrom([], ...phrases.map((phrase) => [phrase]));
  const knowledge = fc
    .tuple(
      some('decreasing', 'strictly decreasing', 'equal'),
      some('sum', 'sum, sizes at most 1/4 * Sum', 'sum, sizes at most Sum/2', 'sum, sizes at least 1/3 Sum'),
      some('max'),
      some('optimum'),
      some('sizes within 2', 'sizes within 2.5'),
    )
    .map((parts) => knowing(parts.flat().join(', ') || 'nothing'));

  test('reads back what it prints', () =>
    fc.assert(fc.property(knowledge, (knows) => expect(knowing(showKnowledge(knows))).toEqual(knows))));

  test('two kinds together promise all of each, and no more than anything that promises both', () =>
    fc.assert(
      fc.property(knowledge, knowledge, knowledge, (a, b, c) => {
        const both = combineKnowledge(a, b);
        const isAbove = (knows) => implies(knows, a) && implies(knows, b);
        return both._tag === 'Right'
          ? isAbove(both.right) && (!isAbove(c) || implies(c, both.right))
          : !isAbove(c);
      }),
      { numRuns: 500 },
    ));

  test.each([
    ['strictly decreasing', 'decreasing'],
    ['equal', 'decreasing'],
    ['max', 'nothing'],
    ['sizes within 2', 'sizes within 3'],
    ['sum, sizes at most Sum/3', 'sum, sizes at most Sum/2'],
    ['sum, sizes at least Sum/2', 'sum, sizes at least Sum/3'],
  ])('"%s" implies "%s", and not the reverse', (a, b) =>
    expect([implies(knowing(a), knowing(b)), implies(knowing(b), knowing(a))]).toEqual([true, false]),
  );

  test.each([
    ['total', /not a kind of knowledge; there are: nothing, /],
    ['nothing, sum', /cannot stand beside/],
    ['equal, decreasing', /the same thing/],
    ['sizes within 1/2', /1 or more/],
    ['sizes at most 1/2 * Sum', /needs "sum"/],
    ['sum, sizes at most 2 * Sum', /at most 1/],
    ['sum, sizes at most Sum/3, sizes at least Sum/2', /is above/],
  ])('"%s" is refused', (text, message) => expect(failureOf(parseKnowledge(text)).message).toMatch(message));
});
