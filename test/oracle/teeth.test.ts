/** The files in spec/vectors, used as an outsider would, pass right implementations and catch wrong ones. */
import { vectorFile } from '../support/vectors';
import { exact, IMPLEMENTATIONS } from './implementations';

/** The id of the first vector that fails. After an allowed choice that is not the listed one, the steps say no more. */
const firstFailure = (file, implementation) =>
  file.vectors.find(({ sum, max, jobs, steps }) => {
    const place = implementation({ machines: file.machines, sum, max });
    for (const [k, { machine, allowed }] of steps.entries()) {
      const chosen = place(jobs[k]);
      if (chosen !== machine) return !allowed.includes(chosen);
    }
    return false;
  })?.id;

const run = (name, slips?, as?) => {
  const file = vectorFile(`${name}.json`);
  return firstFailure(file, IMPLEMENTATIONS[as ?? file.algorithm](slips));
};

test.each([
  ...['2ds', 'i2ds', '3ds', 'i3ds', 'i3ds-as-printed', 'list-2', 'list-3', 'lpt-2', 'lpt-3'],
  ...['sd', 'capped-fit', 'kkst', 'sm', 'ckk-3', 'ckk-4', 'ckk3'],
])('a right %s passes', (name) => {
  expect(run(name)).toBeUndefined();
});

test('so does one that settles open ties the other way', () => {
  expect(run('3ds', { other: (l2, l3) => (l2.lt(l3) ? 2 : 3) })).toBeUndefined();
  expect(run('lpt-3', { less: (a, b) => a.lte(b) })).toBeUndefined();
});

/** Every operation is rounded as `round` rounds a double. */
const floating = (round) => {
  const of = (x) => exact(round(x).toFixed(100));
  const to = (value) => Number(value.toString(120));
  return {
    read: (text) => of(Number(text)),
    add: (a, b) => of(to(a) + to(b)),
    share: (amount, a, b) => of(round(to(amount) * a) / b),
  };
};

const DOUBLES = floating((x) => x);
const STRICT = { fits: (load, cap) => load.lt(cap) };
const EPSILON = { fits: (load, cap) => load.lte(cap.add(exact('0.000000001'))) };
const constant = (text, of) => ({
  share: (amount, a, b) => amount.mul(exact(`${a}/${b}` === of ? text : `${a}/${b}`)),
});
const wrapping = (bits) => ({
  add: (a, b) => (a.d === 1n && b.d === 1n ? exact(BigInt.asIntN(bits, a.add(b).n)) : a.add(b)),
});
const keptLoads = [exact(0), exact(0), exact(0)];

// The last column is the start of the id that catches it first, and so of the cause that `check` gives.
test.each([
  ['2ds', '< for ≤', STRICT, 'threshold-1-exact'],
  ['i2ds', '< for ≤', STRICT, 'threshold-1-exact'],
  ['3ds', '< for ≤', STRICT, 'threshold-1-exact'],
  ['i3ds', '< for ≤', STRICT, 'threshold-1-exact'],
  ['sd', '< for ≤', STRICT, 'threshold-1-exact'],
  ['kkst', '< for ≤', STRICT, 'threshold-1-exact'],
  ['ckk-4', '< for ≤', STRICT, 'threshold-1-exact'],
  ['2ds', 'doubles', DOUBLES, 'threshold-1-float'],
  ['3ds', 'doubles', DOUBLES, 'threshold-1-float'],
  ['lpt-2', 'doubles', DOUBLES, 'tie-1'],
  ['i2ds', 'single precision', floating(Math.fround), 'threshold-1'],
  ['2ds', 'an epsilon', EPSILON, 'threshold-1-just-above'],
  ['sm', 'an epsilon', EPSILON, 'threshold'],
  [
    'i2ds',
    'a relative epsilon',
    { fits: (load, cap) => load.lte(cap.mul(exact('1.000000000000001'))) },
    'threshold-1-just-above',
  ],
  ['list-3', 'an epsilon between loads', { less: (a, b) => a.add(exact('0.000000001')).lt(b) }, 'tie-1-just'],
  ['3ds', '0.33 for 1/3', constant('0.33', '1/3'), 'threshold-1-exact'],
  ['3ds', '0.3333333334 for 1/3', constant('0.3333333334', '1/3'), 'threshold-1-just-above'],
  ['i2ds', '0.5833 for 7/12', constant('0.5833', '7/12'), 'threshold-1-exact'],
  ['i3ds', '0.37 for 10/27', constant('0.37', '10/27'), 'threshold-2-exact'],
  ['capped-fit', '1.154 for 15/13', constant('1.154', '15/13'), 'threshold'],
  ['ckk3', '1.18 for (1+√37)/6', { c: '1.18' }, 'threshold'],
  ['ckk3', 'the double nearest to (1+√37)/6', { c: '1.18046042171637' }, 'threshold'],
  ['3ds', 'Sum/3 rounded down', { share: (sum, a, b) => sum.mul(a).div(b).floor() }, 'threshold-1-float'],
  ['2ds', 'Sum/2 rounded up', { share: (sum, a, b) => sum.mul(a).div(b).ceil() }, 'threshold-1-whole'],
  ['i2ds', 'Sum/12 rounded down, times 7', { share: (sum, a, b) => sum.div(b).floor().mul(a) }, 'choice'],
  ['2ds', 'sizes cut to whole numbers', { read: (text) => exact(text).floor() }, 'threshold-1'],
  ['2ds', 'sizes kept to six places', { read: (text) => exact(text).round(6) }, 'threshold-1-just-above'],
  [
    '2ds',
    'whole numbers read as doubles',
    { read: (text) => exact(text.includes('.') ? text : BigInt(Number(text))) },
    'threshold-1-huge',
  ],
  ['lpt-3', '32-bit loads', wrapping(32), 'tie-1-huge'],
  ['3ds', 'the heavier machine', { other: (l2, l3) => (l2.gte(l3) ? 2 : 3) }, 'choice'],
  ['3ds', 'loads compared as text', { other: (l2, l3) => (`${l2}` <= `${l3}` ? 2 : 3) }, ''],
  ['3ds', 'machines that count from 0', { other: (l2, l3) => (l2.lte(l3) ? 1 : 2) }, 'one-job'],
  ['3ds', 'loads kept between instances', { loadsAtStart: () => keptLoads }, ''],
  ['i3ds', 'a load that is never updated', { forgets: (machine) => machine === 2 }, ''],
  ['2ds', 'the load before the job in its test', { before: true }, 'one-job'],
  ['lpt-3', 'jobs dealt in turn', { deals: true }, 'tie'],
  ['sd', 'ties to M1', { tieToFirst: true }, ''],
  ['sd', 'no case for 7/18', { noGap: true }, 'choice'],
  ['capped-fit', 'no p1 in its cap', { without: 1 }, ''],
  ['capped-fit', 'no p3 + p4 in its cap', { without: 2 }, ''],
  ['kkst', 'no memory of the job that passed Sum/3', { noMemory: true }, ''],
  ['sm', 'every job of size Max on M1', { everyMax: true }, ''],
  ['sm', 'no room kept for Max', { noRoom: true }, ''],
  ['ckk3', 'M1 preferred for good', { always: true }, ''],
  ['ckk-3', 'first fit for best fit', { firstFit: true }, ''],
])('%s with %s is caught', (name, _, slips, id) => {
  expect(run(name, slips)).toMatch(new RegExp(`^${id}`));
});

test('the misprint is caught, and so is its correction where the printed form was asked for', () => {
  expect(run('i3ds', {}, 'i3ds-as-printed')).toBe('misprint');
  expect(run('i3ds-as-printed', {}, 'i3ds')).toBe('misprint');
});
