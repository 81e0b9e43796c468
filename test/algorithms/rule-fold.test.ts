import fc from 'fast-check';
import { followsItsRule } from '../../spec/algorithms/shared';
import { orThrow } from '../../spec/model/failure';
import { DECREASING_AND_SUM } from '../../spec/model/knowledge';
import { algorithmOfRule } from '../../src/algorithms/catalogue';
import { initialState } from '../../src/algorithms/fold';
import { anyInstances } from '../../src/oracle/arbitraries';
import { scheduleJobs, traceJobs } from '../../src/search/schedule';
import { rule } from '../support/rules';
import { algorithm, failureOf, sizes } from '../support/values';

const ofRule = (text, machines?) => algorithmOfRule('mine.rule', rule(text), machines);

test.each(['3ds', 'sd', 'capped-fit'])('the fold of the rule of %s does what its own fold does', (id) => {
  const own = algorithm(id);
  const mine = orThrow(ofRule(own.spec.rule.text));
  fc.assert(
    fc.property(anyInstances('non-increasing', 12), (jobs) => {
      const trace = orThrow(traceJobs(mine, jobs));
      return (
        followsItsRule(mine.spec).holds(trace) &&
        `${trace.assignment}` === `${orThrow(scheduleJobs(own, jobs)).assignment}`
      );
    }),
    { numRuns: 25 },
  );
});

test('a rule remembers the ninth job, and its fold keeps no later one', () => {
  const mine = orThrow(ofRule('machines 2\nif p < p9 then M2\nelse M1\n'));
  const jobs = sizes('9 9 9 9 9 9 9 9 5 5 4');
  expect(orThrow(scheduleJobs(mine, jobs)).assignment.join('')).toBe('11111111112');
  const start = initialState(2, {});
  expect(jobs.reduce((state, p) => mine.fold(state, p), start).memory.jobs).toHaveLength(9);
});

test("a user's rule is for Decr and Sum, on its own machines, with its own ties and no claims", () => {
  const text = 'machines 2\nelse lightest\n';
  expect(orThrow(ofRule(text))).toMatchObject({
    knows: DECREASING_AND_SUM,
    spec: { ties: 'fixed', invariants: [], guarantees: [] },
  });
  expect(failureOf(ofRule(text, 3)).message).toBe('mine.rule works on 2 machines, not 3');
});
