import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { cli, scratch } from '../support/cli';

const { path } = scratch();
const sweep = (folder, words) =>
  cli(`sweep -m 2 --decreasing --json --threads 1 --results ${path(folder)} ${words}`);

let whole;
beforeAll(() => (whole = sweep('whole', `--sums 12..22 --certificate ${path('best.json')}`).json()));

test('gives the value at each Sum, and the certificate of the best', () => {
  const values = Object.fromEntries(whole.results.map(({ sum, ratio }) => [sum, ratio]));
  expect(values).toMatchObject({ 12: '1', 18: '10/9', 22: '12/11' });
  expect(whole).toMatchObject({ finished: true, best: { sum: '18', ratio: '10/9' }, unsolved: [] });
  expect(JSON.parse(readFileSync(path('best.json'), 'utf8')).statement.knowledge.sum).toBe('18');
});

test('shards split the sums, and a merge with what is missing solved is the whole sweep', () => {
  const sums = (shard) =>
    sweep(`part-${shard}`, `--sums 12..22 --shard ${shard}/3`)
      .json()
      .results.map(({ sum }) => sum);
  expect([sums(1), sums(3)]).toEqual([
    ['13', '16', '19', '22'],
    ['12', '15', '18', '21'],
  ]);
  expect(sweep('merged', `--sums 12..22 --merge ${path('part-1')} ${path('part-3')}`).json()).toEqual(whole);
  expect(readdirSync(path('merged'))).toEqual(readdirSync(path('whole')));
});

test('out of time it keeps what is finished, and the next run leaves that alone', () => {
  const file = path('whole/sum-18.json');
  const written = statSync(file).mtimeMs;
  const { status, json } = sweep('whole', '--sums 12..5000 --time-limit 0.01');
  expect([status, json().finished]).toEqual([3, false]);
  expect(json().results.slice(0, 11)).toEqual(whole.results);
  expect(json().results.length + json().unsolved.length).toBe(4989);
  expect(statSync(file).mtimeMs).toBe(written);
});

test('tells a value below --at-least from a Sum that no instance has', () =>
  expect(sweep('some', '--sums 3..4 --max 4 --at-least 1.1').json()).toMatchObject({
    best: null,
    results: [{ outcome: 'no-instance' }, { outcome: 'below' }],
  }));

test('refuses the results of another sweep, and a value that its strategy does not reach', () => {
  const other = sweep('whole', '--sums 18..18 --against paper');
  expect([other.status, other.stderr]).toEqual([
    2,
    expect.stringMatching(/sum-18.json: it is from another sweep/),
  ]);
  const file = path('whole/sum-22.json');
  writeFileSync(file, readFileSync(file, 'utf8').replace('12/11', '9/8'));
  const forged = sweep('fresh', `--sums 22..22 --merge ${path('whole')}`);
  expect([forged.status, forged.stderr]).toEqual([
    1,
    expect.stringMatching(/sum-22.json: .*the ratio is only/),
  ]);
  expect(readdirSync(path('fresh'))).toEqual([]);
});

test.each([
  ['--sums 1..9 --shard 4/3', /K from 1 to N/],
  ['--sums 1..999999999', /at most 100000/],
  ['--sums 1..9 --merge nowhere', /nowhere is not a folder/],
])('refuses %s', (words, message) =>
  expect(sweep('bad', words)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  }),
);
