/**
 * The algorithms as an outsider might write them, sharing no code with the folds. Each takes some slips, then the
 * `start` message, and gives a function from a size to a machine.
 */
import Fraction from 'fraction.js';

export const exact = (value) => new Fraction(value);
const ZERO = exact(0);

const lightest = (loads, less = (a, b) => a.lt(b)) =>
  1 + loads.reduce((best, load, j) => (less(load, loads[best]) ? j : best), 0);
const larger = (...values) => values.reduce((a, b) => (b.gt(a) ? b : a));

const PLAIN = {
  read: exact,
  add: (load, p) => load.add(p),
  fits: (load, cap) => load.lte(cap),
  share: (amount, a, b) => amount.mul(a).div(b),
  loadsAtStart: (machines) => Array(machines).fill(ZERO),
};

const implement =
  (choose) =>
  (slips = {}) =>
  ({ machines, sum, max }) => {
    const own = { ...PLAIN, ...slips };
    const [loads, jobs, memory] = [own.loadsAtStart(machines), [], {}];
    const within = (load, a, b, amount = own.read(sum)) => own.fits(load, own.share(amount, a, b));
    const reaches = (load, a, b) => own.fits(own.share(own.read(sum), a, b), load);
    return (size) => {
      const p = own.read(size);
      const i = jobs.push(p);
      const after = loads.map((load) => own.add(load, p));
      const known = { sum: own.read(sum), max: max && own.read(max) };
      const machine = choose({ ...own, ...known, loads, after, jobs, i, p, memory, within, reaches });
      if (!own.forgets?.(machine)) loads[machine - 1] = after[machine - 1];
      return machine;
    };
  };

const i3ds = (second) =>
  implement(({ after, within }) => (within(after[0], 1, 3) ? 1 : within(after[second], 10, 27) ? 2 : 3));

const withinC = (load, bound) => load.mul(load.mul(3).sub(bound)).lte(bound.mul(bound).mul(3));

export const IMPLEMENTATIONS = {
  '2ds': implement(({ loads, after, within, before }) => (within((before ? loads : after)[0], 1, 2) ? 1 : 2)),
  i2ds: implement(({ after, within }) => (within(after[0], 7, 12) ? 1 : 2)),
  '3ds': implement(({ loads, after, within, other = (l2, l3) => (l2.lte(l3) ? 2 : 3) }) =>
    within(after[0], 1, 3) ? 1 : other(loads[1], loads[2]),
  ),
  i3ds: i3ds(1),
  'i3ds-as-printed': i3ds(0),
  list: implement(({ loads, less }) => lightest(loads, less)),
  lpt: implement(({ loads, i, less, deals }) =>
    deals ? 1 + ((i - 1) % loads.length) : lightest(loads, less),
  ),
  sd: implement(({ loads, after, i, within, reaches, tieToFirst, noGap }) => {
    if (i === 1) return 1;
    const inGap = !noGap && reaches(after[0], 7, 18) && !reaches(after[0], 4, 9);
    if (i === 2) return !within(after[0], 5, 9) || inGap ? 2 : 1;
    const lands = 1 + after.findIndex((load) => reaches(load, 4, 9) && within(load, 5, 9));
    return lands || (tieToFirst ? lightest(loads) : 3 - lightest(loads.toReversed()));
  }),
  'capped-fit': implement(({ loads, after, jobs: [p1, , p3 = ZERO, p4 = ZERO], sum, within, without }) => {
    const bound = larger(...[sum.div(3), p1, p3.add(p4)].filter((_, k) => k !== without));
    return 1 + after.findIndex((load) => within(load, 15, 13, bound)) || lightest(loads);
  }),
  kkst: implement(({ after, memory, within, noMemory }) => {
    if (memory.rest && !noMemory) return memory.rest;
    if (within(after[0], 1, 3)) return 1;
    memory.rest = within(after[0], 2, 3) ? 2 : 1;
    return 3 - memory.rest;
  }),
  sm: implement(({ loads, p, max, memory, within, reaches, everyMax, noRoom }) => {
    const counted = memory.seen || noRoom ? loads[0] : loads[0].add(max);
    memory.rest ??= reaches(counted, 2, 5) ? 2 : reaches(loads[1], 2, 5) ? 1 : undefined;
    if (!p.equals(max) || (memory.seen && !everyMax))
      return memory.rest ?? (within(counted.add(p), 3, 5) ? 1 : 2);
    memory.seen = true;
    return 1;
  }),
  ckk: implement(({ loads, after, jobs, i, within, firstFit }) => {
    const m = loads.length;
    if (i <= m) return i;
    const fitting = [...after.keys()].filter((j) => within(after[j], 5, 4, jobs[m - 1].add(jobs[m])));
    if (!firstFit) fitting.sort((a, b) => loads[b].compare(loads[a]));
    return fitting.length > 0 ? fitting[0] + 1 : lightest(loads);
  }),
  ckk3: implement(({ loads, after, jobs: [p1, p2, p3, p4, p5], i, memory, c, always }) => {
    if (i <= 3) return i;
    const fits = c ? (load, bound) => load.lte(bound.mul(exact(c))) : withinC;
    const first = larger(p1, p3.add(p4));
    if (fits(p1.add(p4), first)) return i <= 5 ? i - 3 : lightest(loads);
    if (i === 4) return 3;
    const bound = larger(first, (p2.lt(p3.add(p4)) ? p2 : p3.add(p4)).add(p5));
    const machine = (always || !memory.joined) && fits(after[0], bound) ? 1 : lightest(loads);
    memory.joined ||= machine === 1;
    return machine;
  }),
};
