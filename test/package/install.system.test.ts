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
});
