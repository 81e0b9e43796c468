import fc from 'fast-check';
import { assertFollowsSpec, instances, thresholdInstances } from '../src/testing';
import { exact, IMPLEMENTATIONS } from './oracle/implementations';

const scheduler = (id, slips?) => (jobs, known) => jobs.map(IMPLEMENTATIONS[id](slips)(known));
const QUICK = { maxSum: 5, random: 20 };

test('a right function passes, with Max and the number of machines where it needs them', () => {
  expect(() => assertFollowsSpec('sm', scheduler('sm'), QUICK)).not.toThrow();
  const anyTie = scheduler('lpt', { less: (a, b) => a.lte(b) });
  expect(() => assertFollowsSpec('lpt', anyTie, { ...QUICK, machines: 4 })).not.toThrow();
  expect(() => assertFollowsSpec('lpt', anyTie, { machines: 4, strict: true })).toThrow(
    /Equal loads are settled/,
  );
});

test('a function in binary floats fails with the instance, the step, the rule and the cause', () => {
  const floats = (jobs, { sum }) => {
    let l1 = 0;
    return jobs.map(Number).map((p) => (l1 + p <= sum / 2 ? ((l1 += p), 1) : 2));
  };
  expect(() => assertFollowsSpec('2ds', floats)).toThrow(
    /on M2, and the rule says M1\.[^]*\(Sum 0\.\d+\)[^]*if l1 \+ p <= 1\/2 \* Sum then M1[^]*cause +Binary floats/,
  );
});

test.each([
  [() => JSON.parse('{'), /It threw SyntaxError/],
  [async () => [2], /It returned \[object Promise\], not an array with a machine for each job/],
  [() => [], /It returned an array of length 0/],
  [() => [0], /named machine 0 for job 1/],
  [() => Array(1), /named machine undefined for job 1/],
])('a function that gives no schedule is told so (%#)', (broken, message) => {
  expect(() => assertFollowsSpec('2ds', broken)).toThrow(message);
});

test.each([
  ['4ds', {}, /unknown algorithm "4ds"/],
  ['lpt', { machines: 65 }, /up to 64 machines/],
  ['2ds', { random: -1 }, /options: random: expected a whole number/],
  ['2ds', { runs: 5 }, /unknown field "runs"/],
])('%s with %j is refused', (id, options, message) => {
  expect(() => assertFollowsSpec(id, scheduler('2ds'), options)).toThrow(message);
});

test('the arbitraries give plain decimals in an admitted order, which find a slip at a threshold', () => {
  fc.assert(
    fc.property(instances('2ds'), (jobs) =>
      jobs.every((size, k) => /^\d+(\.\d+)?$/.test(size) && (k === 0 || exact(size).lte(exact(jobs[k - 1])))),
    ),
  );
  const agrees = (slips) =>
    fc.property(thresholdInstances('2ds'), (jobs) => {
      const known = { machines: 2, sum: jobs.map(exact).reduce((a, b) => a.add(b)) };
      return scheduler('2ds', slips)(jobs, known).join() === scheduler('2ds')(jobs, known).join();
    });
  expect(fc.check(agrees({ fits: (load, cap) => load.lt(cap) })).failed).toBe(true);
  expect(fc.check(agrees({ fits: (load, cap) => load.lte(cap.mul(exact('1.000000001'))) })).failed).toBe(
    true,
  );
});

test('on one machine, where there is no threshold, there are still instances', () => {
  expect(fc.sample(thresholdInstances('list', { machines: 1 }), 5).map((jobs) => jobs.length > 0)).toEqual(
    Array(5).fill(true),
  );
});

describe("the user's global configuration of fast-check", () => {
  const ours = fc.readConfigureGlobal();
  afterEach(() => fc.configureGlobal(ours));

  const casesAsked = () => {
    const asked = [];
    const recording = (jobs, known) => (asked.push(jobs.join()), scheduler('3ds')(jobs, known));
    assertFollowsSpec('3ds', recording, { maxSum: 0, random: 120 });
    return asked;
  };

  test.each([
    { path: '5:1' },
    { numRuns: 1, seed: 9, examples: [['1']] },
    { unbiased: true, randomType: 'mersenne' },
    { baseSize: 'xsmall', defaultSizeToMaxWhenMaxSpecified: true },
    { asyncBeforeEach: async () => {} },
  ])('%j changes no case, and stays as it was', (configuration) => {
    const expected = casesAsked();
    fc.configureGlobal(configuration);
    expect(casesAsked()).toEqual(expected);
    expect(fc.readConfigureGlobal()).toEqual(configuration);
  });
});
