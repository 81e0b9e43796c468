import { existsSync } from 'node:fs';
import { cli, scratch } from '../support/cli';

const { path } = scratch();

test('prints the value and the strategy, and writes a certificate that verifies', () => {
  const { status, stdout } = cli(
    `adversary -m 2 --decreasing --sum 18 --lines 6 --certificate ${path('c.json')}`,
  );
  expect(status).toBe(0);
  expect(stdout).toContain('The value of the game is 10/9 ≈ 1.1111.');
  expect(stdout).toContain('└ [10 7] end with 1 in tiny jobs; 10 against 9 (4+4 | 3+3+3)\nand 9 more lines');
  expect(cli(['verify', path('c.json'), '--json']).json()).toMatchObject({ valid: true, kind: 'adversary' });
});

test('decides --at-least, and writes no certificate for a ratio that is not forced', () => {
  const decide = (ratio) =>
    cli(`adversary -m 2 --max 3 --optimum 5 --at-least ${ratio} --json --certificate ${path(ratio)}`);
  expect(decide('1.2').json()).toMatchObject({ forced: true, ratio: '6/5', against: 'optimum' });
  const refused = decide('1.21');
  expect([refused.status, refused.json().forced, refused.json().ratio]).toEqual([0, false, null]);
  expect([existsSync(path('1.2')), existsSync(path('1.21'))]).toEqual([true, false]);
});

test('out of time, it exits with 3 and leaves the question open', () => {
  const { status, json } = cli(
    'adversary -m 3 --decreasing --sum 2000 --at-least 1.14 --time-limit 0.1 --json',
  );
  expect([status, json().finished, json().forced]).toEqual([3, false, null]);
});

test.each([
  ['-m 2 --max 3', /no bound on its length: give --sum, --optimum or --jobs/],
  ['-m 2 --sum 1.5', /"1.5" is not a whole number/],
  ['-m 2 --sum 9 --sizes 5..3', /"5..3" is not a range/],
  ['-m 2 --sum 9 --menu 3,0', /above 0/],
])('refuses %s', (words, message) => {
  const { status, stdout, stderr } = cli(`adversary ${words}`);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});
