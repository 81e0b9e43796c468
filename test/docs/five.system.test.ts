import { join } from 'node:path';
import { cli, ROOT, scratch } from '../support/cli';

const { path } = scratch();

it('proves the 6/5 that docs/results.md gives for five machines', () => {
  cli([
    'ratio',
    join(ROOT, 'docs/examples/five.rule'),
    '--time-limit',
    '600',
    '--certificate',
    path('five.json'),
  ]);
  expect(cli(['verify', path('five.json')]).stdout).toMatch(
    /^valid: .*"machines 5 .* any number .* at most 6\/5 times the optimum/,
  );
}, 700_000);
