import { readFileSync } from 'node:fs';
import { cli, scratch } from '../../support/cli';

const { path } = scratch();

test.each([
  ['capped-fit-5', '6/5'],
  ['decr-4', '19/16'],
])('%s has the same certificate on one thread and on three', (id, ratio) => {
  const [alone, shared] = ['1', '3'].map((threads) => {
    const file = path(`${id}-${threads}.json`);
    const args = ['ratio', id, '--threads', threads, '--time-limit', '300', '--certificate', file, '--json'];
    expect(cli(args).json()).toMatchObject({ status: 'exact', upper: ratio });
    return readFileSync(file, 'utf8');
  });
  expect(shared === alone).toBe(true);
});

test('threads end with the time limit', () =>
  expect(cli('ratio decr-4 --threads 3 --time-limit 0.8', { timeout: 60_000 }).status).toBe(3));
