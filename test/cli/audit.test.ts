import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLAIMS } from '../../spec/claims/claims';
import { cli, ROOT, scratch } from '../support/cli';

const { folder, path, write } = scratch();
const CERTIFICATES = join(ROOT, 'proofs/certificates');

test('the default output is one screen: the conclusion, the nine theorems, and where to go next', () => {
  const { status, stdout, stderr } = cli('audit', { cwd: folder });
  const lines = stdout.trimEnd().split('\n');
  expect([status, stderr]).toEqual([0, '']);
  expect(lines.length).toBeLessThanOrEqual(32);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(100);
  expect(lines.filter((line) => /^\d /.test(line))).toHaveLength(9);
  expect(stdout.replace(/\s+/g, ' ')).toMatch(
    /^In .*Theorems 2, 3, 6 and 7 are true\. Theorems 4, 8 and 9 are false\./,
  );
  expect(stdout).toMatch(/^theorem +claimed +against +verdict +true value +counterexample$/m);
  expect(stdout).toMatch(/optimum +refuted +3\/2 +12, 10, 9, 8$/m);
  expect(stdout).toContain('audit --all');
});

test('--all has every claim, and says that those for every m are proved in Coq', () => {
  const { stdout } = cli('audit --all');
  for (const { id } of CLAIMS.filter((claim) => !/^theorem-\d$/.test(claim.id))) expect(stdout).toContain(id);
  expect(stdout).toMatch(/^section-4-lower-bound .*proved in Coq/m);
});

test('a theorem can be named by its number, and a true one comes with its proof', () => {
  const { stdout } = cli('audit 5');
  expect(cli(['audit', 'Theorem 5']).stdout).toBe(stdout);
  expect(stdout).toContain('Every case is impossible');
  expect(cli('audit 6').stdout).not.toContain('more lines');
});

test('one claim is told in full', () => {
  const { stdout } = cli('audit Theorem-4');
  expect(stdout.replace(/\s+/g, ' ')).toContain('the optimum is 20, so the ratio is 27/20');
  expect(stdout).toMatch(/M2 \| +10 +\| +9 +\| +8 +\| 27/);
  expect(stdout).toMatch(/M1 \| +12 +\| +8 +\| +20/);
  expect(stdout).toContain('not_theorem_4');
});

test.each([
  ['theorem-5', /ratio.* 6\/5/s, /^valid: .*7\/6/],
  ['section-2-equal', /The optimum is 2,/, /The optimum is 2,/],
])('the commands that reproduce %s work outside the package', (id, ...expected) => {
  const commands = [...cli(['audit', id], { cwd: folder }).stdout.matchAll(/Reproduce: semionline (.*)/g)];
  expect(commands.map(([, words]) => cli(words, { cwd: folder }).stdout)).toEqual(
    expected.map((text) => expect.stringMatching(text)),
  );
});

test('a report names the version and the hash of each certificate, and is the same from any folder', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const hash = createHash('sha256')
    .update(readFileSync(join(CERTIFICATES, 'claims/2ds-m1.json')))
    .digest('hex');
  const { stdout } = cli('audit 2ds-m1 --format markdown', { cwd: ROOT });
  expect(stdout).toContain(`semionline ${version}`);
  expect(stdout).toContain(hash);
  const written = cli('audit 2ds-m1 --format markdown --output report.md', {
    cwd: folder,
    env: { LANG: 'tr_TR.UTF-8' },
  });
  expect([written.stdout, readFileSync(path('report.md'), 'utf8')]).toEqual(['', stdout]);
});

test('with damaged files, claims are no longer proved, and a counterexample still stands', () => {
  const copy = path('my certificates');
  cpSync(CERTIFICATES, copy, { recursive: true });
  const damage = (file, change) =>
    writeFileSync(join(copy, file), change(readFileSync(join(copy, file), 'utf8')));
  damage('claims/theorem-3-paper.json', (text) => text.replace('"ratio":"4/3"', '"ratio":"5/4"'));
  damage('claims/theorem-4-paper.json', (text) => text.slice(0, 200));
  const audit = (id) => cli(['audit', id, '--json', '--certificates', copy]);

  const third = audit('theorem-3');
  expect(third.status).toBe(0);
  expect(third.stderr).toMatch(/^warning: certificate claims\/theorem-3-paper.json: /);
  expect(third.json().claims[0].against.paper).toMatchObject({
    verdict: 'unrefuted',
    searched: { maxSum: 60 },
  });

  const { paper, optimum } = audit('theorem-4').json().claims[0].against;
  expect([paper.verdict, paper.upperBound, optimum.upperBound.ratio]).toEqual(['refuted', undefined, '3/2']);

  expect(audit('2ds-m1').json().claims[0].against.paper.command).toBe(
    `semionline verify '${copy}/claims/2ds-m1.json'`,
  );
});

test.each([
  [['theorem-10'], /unknown claim "theorem-10"; there are theorem-1, /],
  [['--format', 'pdf'], /Allowed choices are text, markdown, latex, html, json/],
  [['--format', 'html', '--json'], /cannot be used with/],
  [['--certificates', join(write('plain', ''), 'below')], /below is not a folder of certificates/],
  [['2ds-m1', '--output', path('none/report.md')], /cannot write .*report\.md/],
])('audit %j is refused', (words, message) => {
  const { status, stdout, stderr } = cli(['audit', ...words]);
  expect([status, stdout, existsSync(path('none'))]).toEqual([2, '', false]);
  expect(stderr).toMatch(message);
});
