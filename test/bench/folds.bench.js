// The folds beside a bare big.js loop, their growth at ten times the jobs, and the whole of `run`.
const { spawnSync } = require('node:child_process');
const { join } = require('node:path');
const { decimal, showDecimal, total, ZERO } = require('../../dist/spec/model/decimal');
const { orThrow } = require('../../dist/spec/model/failure');
const { findAlgorithm } = require('../../dist/src/algorithms/catalogue');
const { initialState } = require('../../dist/src/algorithms/fold');
const { scheduleJobs } = require('../../dist/src/search/schedule');
const { measure, printTable } = require('./measure');

const MILLION = 1_000_000;

/** Sizes that fall from 10000 to 0.01, with a million different values. */
const falling = (count) => {
  const values = Array.from({ length: MILLION }, (_, k) => decimal(`${MILLION - k}e-2`));
  return Array.from({ length: count }, (_, k) => values[Math.floor((k * MILLION) / count)]);
};

/** 2DS with nothing else: it is handed Sum/2, checks no order and keeps no assignment. */
const bare = (jobs, half) => {
  let [l1, l2] = [ZERO, ZERO];
  for (const p of jobs) {
    const next = l1.plus(p);
    if (next.lte(half)) l1 = next;
    else l2 = l2.plus(p);
  }
  return [l1, l2];
};

const heapAfterCollection = () => (globalThis.gc(), process.memoryUsage().heapUsed);
const schedule = (id, machines, jobs) => orThrow(scheduleJobs(orThrow(findAlgorithm(id, machines)), jobs));

const againstBareLoop = async (jobs) => {
  const half = total(jobs).times(decimal('0.5'));
  const peer = await measure(() => bare(jobs, half), 5);
  const { fold } = orThrow(findAlgorithm('2ds'));
  const start = initialState(2, { sum: half.plus(half), max: jobs[0] });
  const alone = await measure(() => jobs.reduce((state, p) => fold(state, p), start), 5);
  const row = (name, { ms }) => [name, ms.toFixed(0), (ms / peer.ms).toFixed(2)];
  const rows = [row('bare big.js loop', peer), row('2ds, the fold alone', alone)];
  for (const [id, machines] of [
    ['2ds'],
    ['i2ds'],
    ['3ds'],
    ['i3ds'],
    ['lpt', 2],
    ['lpt', 8],
    ['sd'],
    ['capped-fit'],
    ['refined-fit'],
  ]) {
    const { value, ms } = await measure(() => schedule(id, machines, jobs), 3);
    if (id === '2ds' && !value.loads[0].eq(peer.value[0]))
      throw new Error('the fold and the bare loop disagree');
    rows.push(row(machines ? `${id}, m=${machines}` : id, { ms }));
  }
  console.log(
    'A million jobs. After the first two rows, the time also covers the order check, Sum and the assignment.',
  );
  printTable([['', 'ms', 'times the bare loop'], ...rows]);
};

const growth = async (count) => {
  const jobs = falling(count);
  const before = heapAfterCollection();
  const { value, ms } = await measure(() => schedule('2ds', 2, jobs));
  const bytes = heapAfterCollection() - before;
  const each = (amount) => (amount / value.assignment.length).toFixed(1);
  return [jobs.length.toLocaleString('en-US'), ms.toFixed(0), each(ms * 1e6), each(bytes)];
};

const wholeCommand = async (jobs) => {
  const input = jobs.map(showDecimal).join('\n');
  const main = join(__dirname, '../../dist/src/cli/main.js');
  const { value, ms } = await measure(() => spawnSync(process.execPath, [main, 'run', '2ds'], { input }));
  if (value.status !== 0) throw new Error(`run failed: ${value.stderr}`);
  console.log(`\n\`run 2ds\` on the million, with reading and the optimum: ${(ms / 1000).toFixed(1)} s`);
};

const main = async () => {
  const jobs = falling(MILLION);
  await againstBareLoop(jobs);
  console.log('\n2ds at ten times the jobs');
  printTable([
    ['jobs', 'ms', 'ns a job', 'bytes kept a job'],
    await growth(MILLION),
    await growth(10 * MILLION),
  ]);
  await wholeCommand(jobs);
};

main();
