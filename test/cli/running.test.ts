import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { FAMILIES } from '../../src/algorithms/catalogue';
import { cli, MAIN, scratch } from '../support/cli';

const { folder, path, write } = scratch();

/** Sizes whose best split in five takes far longer than any test waits. */
const HARD = Array.from({ length: 70 }, (_, k) => (BigInt(k + 2) ** 61n % (2n ** 89n - 1n)) + 2n ** 70n).join(
  ' ',
);

describe('run', () => {
  test('2ds on 12 10 9 8 has makespan 27 against the optimum 20', () => {
    expect(cli('run 2ds 12 10 9 8 --json').json()).toMatchObject({
      assignment: [1, 2, 2, 2],
      loads: ['12', '27'],
      makespan: '27',
      paperBound: '39/2',
      optimum: '20',
      ratios: { paper: '18/13', optimum: '27/20' },
      pattern: 'decreasing',
      theorems: ['theorem-4'],
    });
  });

  test('a job that lands exactly on Sum/2 goes to M1, where binary floats would pass it by', () => {
    const { assignment, trace, theorems } = cli('run 2ds 0.2 0.2 0.1 0.1 --json --trace').json();
    expect([assignment, theorems]).toEqual([[1, 2, 1, 2], []]);
    expect(trace[2]).toEqual({
      job: 3,
      size: '0.1',
      machine: 1,
      loads: ['0.3', '0.2'],
      reason: 'if l1 + p <= 1/2 * Sum then M1',
    });
  });

  test('all sizes zero have the ratio 1', () => {
    expect(cli('run 3ds 0 0 --json').json().ratios).toEqual({ paper: '1', optimum: '1' });
  });

  test('a rule file, named jobs from standard input, --sort and --svg', () => {
    const rule = write('a.rule', 'machines 2\nelse lightest\n');
    const { stdout } = cli(['run', rule, '--sort', '--svg', path('a.svg')], {
      input: '{"<b>": 1, "x\\u001b[2J": 2, "c": 1}',
    });
    expect(stdout).toMatch(/M1 +2 +x\\u001b\[2J \(2\)\n +M2 +2 +<b> \(1\)\n +c \(1\)/);
    expect(readFileSync(path('a.svg'), 'utf8')).toMatch(/^(?![^]*<b>)[^]*optimum 2/);
  });

  test('the chart has the jobs in their order of arrival', () => {
    cli(['run', 'lpt', '-m', '1', '--svg', path('b.svg')], { input: '{"late": 1, "early": 2}' });
    expect(readFileSync(path('b.svg'), 'utf8')).toMatch(/early: 2[^]*late: 1/);
  });

  test('with the optimum out of reach it gives bounds, and is done', () => {
    const { status, json } = cli('run lpt -m 5 --time-limit 0.05 --json', { input: HARD });
    const { optimum, ratios, optimumBounds } = json();
    expect([status, optimum, ratios.optimum]).toEqual([0, null, null]);
    expect(BigInt(optimumBounds.lower)).toBeLessThan(BigInt(optimumBounds.upper));
  });

  test('many jobs get a summary', () => {
    expect(cli('run 2ds', { input: '1\n'.repeat(5000) }).stdout).toMatch(/M1 +2500 +2,500 jobs/);
  });

  test('minimax stays within the value of its game, where lpt does not', () => {
    const { makespan, optimum } = cli(
      'run minimax -m 2 --decreasing --sum 12 --sort --json 2 3 2 3 2',
    ).json();
    expect([makespan, optimum]).toEqual(['6', '6']);
  });
});

describe('optimum', () => {
  test('is exact past 53 bits', () => {
    expect(
      cli('optimum --machines 2 1152921504606846976 1152921504606846976 3 3 2 2 2 --json').json(),
    ).toMatchObject({
      makespan: '1152921504606846982',
      lowerBound: '1152921504606846982',
      proven: true,
    });
  });

  test('takes m from the file, and equal sizes keep their own names', () => {
    const file = write('named.json', '{"machines": 2, "jobs": {"a": 1, "b": 2, "c": 1}}');
    expect(cli(['optimum', '--file', file, '--json']).json()).toMatchObject({
      names: ['a', 'b', 'c'],
      assignment: [2, 1, 2],
      loads: ['2', '2'],
    });
  });

  test('out of time, exits 3 and does not call its best the optimum', () => {
    const { status, stdout } = cli('optimum -m 5 --time-limit 0.05', { input: HARD });
    expect([status, stdout]).toEqual([3, expect.stringMatching(/^Out of time: the optimum is between/)]);
  });
});

test("enumerate reports the paper's false invariant, and is done", () => {
  const { status, json } = cli('enumerate i2ds --max-sum 15 --pattern I2 --json');
  expect([status, json()]).toMatchObject([
    0,
    {
      instances: 136,
      replayed: 136,
      worst: { paper: { ratio: '6/5', jobs: ['6', '5', '4'] } },
      broken: [{ name: 'secondMachineStaysBelowSevenTwelfths', required: false }],
    },
  ]);
});

test('list has every algorithm', () => {
  const { algorithms } = cli('list --json').json();
  expect(algorithms.map(({ id }) => id)).toEqual(FAMILIES.map(({ id }) => id));
  expect(algorithms.find(({ id }) => id === 'lpt')).toMatchObject({
    machines: { least: 1, most: null },
    ratios: { optimum: '11/9' },
  });
});

test.each([
  ['run 2ds 3 1 2 4', /job 3 \(size 2\).*--sort/],
  ['run 2ds 3 -1', /"-1" is negative/],
  ['run 2ds', /standard input: there are no jobs/],
  ['run 4ds 1', /unknown algorithm "4ds"/],
  ['run 2ds -m 3 1', /works on 2 machines, not 3/],
  ['run 2ds --sum 3 2 1', /--sum is for `run minimax`/],
  ['run minimax -m 2 --sum 3 1.5 1.5', /whole sizes/],
  ['optimum 1 2', /--machines/],
  ['optimum -m 2 1e999999999', /limit/],
])('%s exits 2 with one line', (words, message) => {
  expect(cli(words)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^error: .*${message.source}.*\n$`)),
  });
});

test('a picture that cannot be written leaves nothing behind', () => {
  const before = readdirSync(folder);
  const { status, stderr } = cli(['optimum', '-m', '2', '1', '--svg', folder]);
  expect([status, stderr, readdirSync(folder)]).toEqual([
    2,
    expect.stringMatching(/^error: cannot write/),
    before,
  ]);
});

test('a closed pipe ends quietly', async () => {
  const child = spawn(process.execPath, [MAIN, 'list']);
  child.stdout.destroy();
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect([errors, status]).toEqual([[], 0]);
});

test('a file for another number of machines says where the number came from', () => {
  expect(cli('run 2ds', { input: 'p p_cmax 1 5\n1 0' }).stderr).toMatch(
    /not 5: that number is from the input/,
  );
});
