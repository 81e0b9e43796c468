import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cli, MAIN, scratch } from '../support/cli';

const { write } = scratch();
const SMALL_HEAP = { env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=256' } };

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
