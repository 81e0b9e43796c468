import fc from 'fast-check';
import { decimal, largest, showDecimal } from '../../../spec/model/decimal';
import { optimumByDefinition } from '../../../spec/model/denominator';
import { isMachine, loadsOf } from '../../../spec/model/schedule';
import { denominatorsOf, findOptimum } from '../../../src/search/optimum/optimum';
import { sizes } from '../../support/values';

/** The optimum, after a check that its schedule is real. */
const solve = (machines, jobs, budget?) => {
  const found = findOptimum({ machines, jobs }, budget);
  expect(found.assignment.filter((machine) => isMachine(machines, machine))).toHaveLength(jobs.length);
  expect(found.loads.map(showDecimal)).toEqual(
    loadsOf({ machines, jobs }, found.assignment).map(showDecimal),
  );
  expect(showDecimal(found.makespan)).toBe(showDecimal(largest(found.loads)));
  expect(found.lowerBound.cmp(found.makespan)).toBe(found.proven ? 0 : -1);
  return found;
};

const optimumOf = (machines, jobs) => {
  const { makespan, proven } = solve(machines, jobs);
  expect(proven).toBe(true);
  return showDecimal(makespan);
};

const randomSizes = (n, least, most) =>
  fc.sample(fc.noBias(fc.bigInt({ min: least, max: most })), n).map((size) => decimal(size));

test.each([
  [2, '22 22 18 12', '40'],
  [3, '17 14 13 12 11 7 4', '27'],
  [3, '1 2 3 4 5 6 7 8 9', '15'],
  [4, '0', '0'],
  [3, '42 24', '42'],
  [1, '0.1 0.2', '0.3'],
  [2, '3 3 2 2 2 0 0', '6'],
  [2, '1152921504606846976 1152921504606846976 3 3 2 2 2', '1152921504606846982'],
  [2, '3e30 3e30 2e30 2e30 2e30 1e-9', '6000000000000000000000000000000.000000001'],
])('%i machines and %s give %s', (machines, jobs, optimum) => {
  expect(optimumOf(machines, sizes(jobs))).toBe(optimum);
});

test('no jobs have the optimum 0', () => {
  expect(optimumOf(2, [])).toBe('0');
});

test('it agrees with the definition on decimals, in any order', () => {
  const size = fc.tuple(fc.nat(60), fc.integer({ min: -2, max: 1 })).map(([a, e]) => decimal(`${a}e${e}`));
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 4 }), fc.array(size, { maxLength: 6 }), (machines, jobs) => {
      const expected = showDecimal(optimumByDefinition({ machines, jobs }));
      expect(optimumOf(machines, jobs)).toBe(expected);
      expect(optimumOf(machines, jobs.toReversed())).toBe(expected);
    }),
  );
});

/** Tries every machine for every job, but for machines of equal load and schedules that are already worse. */
const bruteForce = (machines, wholes) => {
  const jobs = wholes.toSorted((a, b) => (a < b ? 1 : -1));
  const loads = Array(machines).fill(0n);
  let best = jobs.reduce((a, b) => a + b, 0n);
  const extend = (k, peak) => {
    if (peak >= best) return;
    if (k === jobs.length) return void (best = peak);
    loads.forEach((load, j) => {
      if (loads.indexOf(load) < j) return;
      loads[j] += jobs[k];
      extend(k + 1, loads[j] > peak ? loads[j] : peak);
      loads[j] = load;
    });
  };
  extend(0, 0n);
  return String(best);
};

const between = (min, max) => fc.noBias(fc.bigInt({ min, max }));

test.each([
  ['small sizes', between(0n, 30n)],
  ['close sizes', between(900n, 1000n)],
  ['48-bit sizes', between(1n, 2n ** 48n)],
  ['90-bit sizes', between(1n, 2n ** 90n)],
  ['large sizes that repeat', between(1n, 9n).map((k) => (k ** 17n % 999_983n) + 1n)],
  [
    'sizes that differ only past 53 bits',
    fc.tuple(between(1n, 4n), between(0n, 500n)).map(([a, b]) => (a << 62n) + b),
  ],
])('it agrees with brute force on %s', (_, size) => {
  const instance = fc
    .integer({ min: 2, max: 6 })
    .chain((m) => fc.tuple(fc.constant(m), fc.array(size, { minLength: 8, maxLength: m === 2 ? 17 : 12 })));
  fc.assert(
    fc.property(instance, ([machines, jobs]) => {
      expect(
        optimumOf(
          machines,
          jobs.map((job) => decimal(job)),
        ),
      ).toBe(bruteForce(machines, jobs));
    }),
    { numRuns: Number(process.env.RUNS ?? 60) },
  );
});

test.each([
  [2, 17, 2n ** 48n],
  [2, 16, 2n ** 80n],
  [3, 10, 2n ** 48n],
  [5, 5, 2n ** 40n],
  [12, 4, 200n],
])('it finds an even split that was planted: %i machines of %i jobs', (machines, each, most) => {
  const random = randomSizes(machines * (each - 1), most / 2n, most);
  const goal = decimal(most * BigInt(each - 1));
  const jobs = Array.from({ length: machines }, (_, j) =>
    random.slice(j * (each - 1), (j + 1) * (each - 1)),
  ).flatMap((part) => [...part, part.reduce((left, size) => left.minus(size), goal)]);
  expect(optimumOf(machines, jobs)).toBe(showDecimal(goal));
});

const afterLooks = (looks) => {
  let left = looks;
  return { used: () => (left-- > 0 ? 0 : 1), progress: () => undefined };
};

test.each([
  [2, 1n, 1000n],
  [7, 500n, 1000n],
  [100, 1n, 1000n],
  [3, 1n, 2n ** 48n],
])('10,000 sizes on %i machines end on the lower bound at once', (machines, least, most) => {
  expect(solve(machines, randomSizes(10_000, least, most), afterLooks(200)).proven).toBe(true);
});

test('cut short at any point, it gives true bounds and does not call them the optimum', () => {
  const jobs = randomSizes(20, 1n, 2n ** 48n);
  const { makespan } = solve(4, jobs);
  const cut = [0, 1, 5, 20, 40, 80, 160].map((looks) => solve(4, jobs, afterLooks(looks)));
  expect(cut.filter((found) => found.lowerBound.gt(makespan) || found.makespan.lt(makespan))).toEqual([]);
  expect(cut.slice(0, 3).map((found) => found.proven)).toEqual([false, false, false]);
});

test('progress names the bounds in the sizes that were given', () => {
  const lines = [];
  solve(2, sizes('0.3 0.3 0.2 0.2 0.2'), { used: () => 0, progress: (line) => lines.push(line()) });
  expect(lines[0]).toBe('the optimum is between 0.6 and 0.7');
});

test('the two denominators are kept apart, and remembered', () => {
  const denominator = denominatorsOf({ machines: 2, jobs: sizes('12 10 9 8') });
  expect([denominator('paper').toFraction(), denominator('optimum').toFraction()]).toEqual(['39/2', '20']);
  expect(denominator('optimum')).toBe(denominator('optimum'));
});
