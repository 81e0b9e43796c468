// The optimum on random 48-bit sizes, beside z3-solver, and on many small sizes.
const { init, killThreads } = require('z3-solver');
const { decimal, showDecimal } = require('../../dist/spec/model/decimal');
const { findOptimum } = require('../../dist/src/optimum/optimum');
const { measure, printTable } = require('./measure');
const { randomWholes } = require('./random');

const BITS_48 = 2n ** 48n - 1n;
const INSTANCES = 9;
const Z3_SECONDS = 15;

const ours = async (machines, sizes, runs) => {
  const jobs = sizes.map((size) => decimal(size));
  const { value, ms } = await measure(() => findOptimum({ machines, jobs }), runs);
  return { makespan: showDecimal(value.makespan), ms };
};

/** The median and the longest time over several instances. */
const timesOf = async (machines, n, most) => {
  const times = [];
  for (let seed = 1; seed <= INSTANCES; seed++)
    times.push((await ours(machines, randomWholes(n, most, seed))).ms);
  times.sort((a, b) => a - b);
  return [machines, n, times[INSTANCES >> 1].toFixed(1), times[INSTANCES - 1].toFixed(1)];
};

/** A Boolean for each job and machine. Job k may use only the first k machines, which breaks their symmetry. */
const z3Optimum = async (z3, machines, sizes) => {
  const optimize = new z3.Optimize();
  optimize.set('timeout', 1000 * Z3_SECONDS);
  const makespan = z3.Int.const('makespan');
  const on = sizes.map((_, k) => Array.from({ length: machines }, (_, j) => z3.Bool.const(`job${k}on${j}`)));
  on.forEach((choices, k) => optimize.add(z3.Or(...choices.slice(0, k + 1))));
  for (let j = 0; j < machines; j++)
    optimize.add(
      z3.Sum(...sizes.map((size, k) => z3.If(on[k][j], z3.Int.val(size), z3.Int.val(0)))).le(makespan),
    );
  optimize.minimize(makespan);
  const verdict = await optimize.check().catch(() => 'unknown');
  return verdict === 'sat' ? String(optimize.model().eval(makespan).value()) : undefined;
};

/** Adds two jobs at a time until z3 runs out of time, and compares on the last instance that it finished. */
const besideZ3 = async (z3, machines) => {
  for (let n = 8, row = [machines, 'none']; ; n += 2) {
    const sizes = randomWholes(n, BITS_48, 1).sort((a, b) => (a < b ? 1 : -1));
    const peer = await measure(() => z3Optimum(z3, machines, sizes));
    if (peer.value === undefined) return row;
    const { makespan, ms } = await ours(machines, sizes, 5);
    if (makespan !== peer.value) throw new Error(`z3 finds ${peer.value}, and we find ${makespan}`);
    row = [machines, n, peer.ms.toFixed(0), ms.toFixed(2), (peer.ms / ms).toFixed(0)];
  }
};

const table = async (title, cases, most) => {
  const rows = [];
  for (const [machines, n] of cases) rows.push(await timesOf(machines, n, most));
  console.log(title);
  printTable([['m', 'n', 'median ms', 'longest ms'], ...rows]);
};

const main = async () => {
  for (const machines of [2, 3]) await timesOf(machines, 28, BITS_48);
  const hard = [2, 3].flatMap((machines) => [30, 35, 40].map((n) => [machines, n]));
  await table(`Random 48-bit sizes, ${INSTANCES} instances a row, after a warm-up`, hard, BITS_48);
  await table(
    '\nSizes up to 1,000',
    [2, 3, 100].map((machines) => [machines, 10_000]),
    1_000n,
  );

  const { Context, em } = await init();
  const rows = [await besideZ3(new Context('two'), 2), await besideZ3(new Context('three'), 3)];
  console.log(`\nThe largest even n that z3-solver finishes in ${Z3_SECONDS} s, on 48-bit sizes`);
  printTable([['m', 'n', 'z3 ms', 'our ms', 'times faster'], ...rows]);
  await killThreads(em);
};

main();
