import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, scratch } from '../support/cli';

const { folder, path } = scratch();
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** A repository that holds the working tree, so that changes not yet committed are tested too. */
const snapshot = () => {
  const repository = path('repository');
  run(folder, 'git', 'init', '--quiet', repository);
  const git = (...args) => run(ROOT, 'git', `--git-dir=${repository}/.git`, `--work-tree=${ROOT}`, ...args);
  git('add', '--all');
  git('-c', 'user.name=test', '-c', 'user.email=', 'commit', '--quiet', '--message', 'Snapshot');
  return `git+${pathToFileURL(repository)}`;
};

const tarball = () => {
  run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  return path(readdirSync(folder).find((name) => name.endsWith('.tgz')));
};

describe.each([
  ['a tarball', tarball],
  ['a git URL', snapshot],
])('the package, installed from %s', (name, source) => {
  const project = path(name);
  const semionline = (...args) => run(project, join(project, 'node_modules/.bin/semionline'), ...args);

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{"private":true}');
    run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source());
  }, 900_000);

  it('has a command that proves a ratio and verifies the proof', () => {
    semionline('ratio', 'i2ds', '--certificate', 'i2ds.json');
    expect(semionline('verify', 'i2ds.json')).toMatch(/^valid: .* at most 7\/6 times the optimum/);
  });

  it('audits the paper from its own certificates', () => {
    const { claims, problems } = JSON.parse(semionline('audit', '--json'));
    expect(claims.find(({ id }) => id === 'theorem-6').against.optimum.verdict).toBe('proved');
    expect(problems).toEqual([]);
  });

  it('starts the threads of a sweep', () =>
    expect(semionline('sweep', '-m', '2', '--decreasing', '--sums', '17..18', '--results', 'sums')).toContain(
      '10/9',
    ));

  it('serves require and import, with types', () => {
    const use = `
      assertFollowsSpec('list', (jobs) => [...orThrow(schedule('list', jobs, { machines: 2 })).assignment], { machines: 2, random: 5 });
      console.log(orThrow(schedule('2ds', ['12', '10', '9', '8'])).makespan);`;
    const imports = `import { orThrow, schedule } from 'semionline'; import { assertFollowsSpec } from 'semionline/testing';`;
    for (const file of ['use.cts', 'use.mts']) writeFileSync(join(project, file), imports + use);
    run(project, join(ROOT, 'node_modules/.bin/tsc'), '--strict', '--module', 'node16', 'use.cts', 'use.mts');
    for (const file of ['use.cjs', 'use.mjs']) expect(run(project, 'node', file)).toBe('27\n');
    expect(run(project, 'node', '-p', `require('semionline/vectors/3ds.json').version`)).toBe('1\n');
  });
});
