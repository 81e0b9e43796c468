import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cli, MAIN, scratch } from '../support/cli';

const { path, write } = scratch();
const withHeap = (megabytes) => ({
  env: { ...process.env, NODE_OPTIONS: `--max-old-space-size=${megabytes}` },
});
const SMALL_HEAP = withHeap(256);

test.each([
  ['too many jobs', 'run 2ds --file', () => '1\n'.repeat(20_000_001), /limit of 20,000,000 jobs/],
  ['more jobs than the heap holds', 'run 2ds --file', () => '1\n'.repeat(3e6), /--max-old-space-size/],
  [
    'many sizes far apart',
    'run 2ds --json --file',
    () => `${'1e400 '.repeat(6e5)}1e-400`,
    /--max-old-space-size/,
  ],
  ['one endless size', 'run 2ds --file', () => '1'.repeat(5e7), /limit of 200 digits/],
  ['one endless row', 'run 2ds --file', () => `name,size\na,1\nb,${'1'.repeat(5e7)}`, /a row is longer/],
  ['a deep certificate', 'verify', () => '['.repeat(5e7), /nested deeper/],
  ['a wide certificate', 'verify', () => `[${'{},'.repeat(1e7)}{}]`, /--max-old-space-size/],
  ['a deep rule', 'enumerate --max-sum 3', () => `machines 2\nif ${'('.repeat(30_000)}`, /nested deeper/],
])('under a 256 MB heap, %s: refused in one line', (_, words, content, message) => {
  const { status, stderr } = cli([...words.split(' '), write('input.txt', content())], SMALL_HEAP);
  expect([status, stderr.split('\n')]).toEqual([2, [expect.stringMatching(message), '']]);
});

test('under a 256 MB heap, a million jobs are scheduled', () => {
  const { loads, optimum } = cli('run 2ds --json', { ...SMALL_HEAP, input: '1\n'.repeat(1e6) }).json();
  expect([loads, optimum]).toEqual([['500000', '500000'], '500000']);
});

const different = (jobs) => Array.from({ length: jobs }, (_, k) => `${9e7 - 37 * k}.25`).join('\n');

test.each([
  ['jobs', 'run lpt -m 2 --time-limit 0.1 --json --file', () => different(700_000)],
  ['a trace', 'run lpt -m 2 --time-limit 0.1 --trace --file', () => different(150_000)],
  ['a trace as JSON', 'run lpt -m 10 --time-limit 0.1 --trace --json --file', () => different(100_000)],
])('the heap that is advised for %s is enough', (_, words, content) => {
  const args = [...words.split(' '), write('input.txt', content())];
  const refused = cli(args, withHeap(64));
  const [, advised] = /^error: .*--max-old-space-size=(\d+)\n$/.exec(refused.stderr);
  expect([refused.status, cli(args, withHeap(advised)).status]).toEqual([2, 0]);
});

test('a search that fills the heap stops with the bounds that it has', () => {
  const { status, stdout, stderr } = cli('adversary -m 4 --sum 200', withHeap(32));
  expect([status, stdout]).toEqual([3, expect.stringMatching(/at least/)]);
  expect(stderr).toMatch(/has filled Node's heap.*--max-old-space-size/);
});

test("a sweep's thread that fills its heap is no bug", () => {
  const { status, stderr } = cli(`sweep -m 4 --sums 200..200 --results ${path('sweep')}`, withHeap(32));
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/error: Sum 200: .*--max-old-space-size=\d+\n$/),
  ]);
});

test('Ctrl-C ends a search quietly', async () => {
  const child = spawn(process.execPath, [MAIN, 'enumerate', '2ds', '--max-sum', '1000']);
  let errors = '';
  child.stderr.on('data', (progress) => {
    errors += progress;
    child.kill('SIGINT');
  });
  expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
  expect(errors).toMatch(/^(\[\d+ s\] Sum .*\n)+$/);
});
