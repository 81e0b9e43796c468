// The optimum on random 48-bit sizes, beside z3-solver, and on many small sizes.
const { init, killThreads, Z3_lbool } = require('z3-solver');
const { decimal, showDecimal } = require('../../dist/spec/model/decimal');
const { findOptimum } = require('../../dist/src/search/optimum/optimum');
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
const script = (machines, sizes) => {
  const on = sizes.map((_, k) => Array.from({ length: machines }, (_, j) => `job${k}on${j}`));
  const load = (j) => `(+ ${sizes.map((size, k) => `(ite ${on[k][j]} ${size} 0)`).join(' ')})`;
  return [
    '(declare-const makespan Int)',
    ...on.flat().map((name) => `(declare-const ${name} Bool)`),
    ...on.map((choices, k) => `(assert (or ${choices.slice(0, k + 1).join(' ')}))`),
    ...on[0].map((_, j) => `(assert (<= ${load(j)} makespan))`),
    '(minimize makespan)',
  ].join('\n');
};

/** Through the low-level API, where no finalizer can free a term while z3's thread is at work on it. */
const z3Optimum = async (Z3, machines, sizes) => {
  const context = Z3.mk_context(Z3.mk_config());
  const optimize = Z3.mk_optimize(context);
  Z3.optimize_inc_ref(context, optimize);
  Z3.optimize_from_string(context, optimize, script(machines, sizes));
  const timer = setTimeout(() => Z3.interrupt(context), 1000 * Z3_SECONDS);
  const verdict = await Z3.optimize_check(context, optimize, []).finally(() => clearTimeout(timer));
  if (verdict !== Z3_lbool.Z3_L_TRUE) return undefined;
  return Z3.get_numeral_string(context, Z3.optimize_get_upper(context, optimize, 0));
};

/** Adds two jobs at a time until z3 runs out of time, and compares on the last instance that it finished. */
const besideZ3 = async (Z3, machines) => {
  for (let n = 8, row = [machines, 'none']; ; n += 2) {
    const sizes = randomWholes(n, BITS_48, 1).sort((a, b) => (a < b ? 1 : -1));
    const peer = await measure(() => z3Optimum(Z3, machines, sizes));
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

  const { Z3, em } = await init();
  const rows = [await besideZ3(Z3, 2), await besideZ3(Z3, 3)];
  console.log(`\nThe largest even n that z3-solver finishes in ${Z3_SECONDS} s, on 48-bit sizes`);
  printTable([['m', 'n', 'z3 ms', 'our ms', 'times faster'], ...rows]);
  await killThreads(em);
};

main();
