import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { cli, MAIN, scratch } from '../support/cli';

const { folder, path, write } = scratch();
const SWEEP = ['sweep', '-m', '3', '--decreasing'];

test('GNU parallel runs the shards, and their merge is the whole sweep', () => {
  const sums = [...SWEEP, '--sums', '1..72'];
  const shard = [
    process.execPath,
    MAIN,
    ...sums,
    '--threads',
    '1',
    '--shard',
    '{}/3',
    '--results',
    'part-{}',
  ];
  const ran = spawnSync('parallel', ['--quote', ...shard, ':::', '1', '2', '3'], {
    cwd: folder,
    env: { ...process.env, PARALLEL_HOME: folder },
  });
  expect(ran.status).toBe(0);
  const parts = ['part-1', 'part-2', 'part-3'].map(path);
  expect(parts.map((part) => readdirSync(part).length)).toEqual([24, 24, 24]);

  const merged = cli([...sums, '--json', '--results', path('merged'), '--merge', ...parts]).json();
  expect(merged.best).toMatchObject({ sum: '71', ratio: '28/25' });
  expect(merged).toEqual(cli([...sums, '--json', '--results', path('whole')]).json());
});

test.each(['SIGINT', 'SIGKILL'] as const)(
  'a sweep that %s stops resumes from what it had finished',
  async (signal) => {
    const results = ['--results', path(signal)];
    const file = path(`${signal}/sum-26.json`);
    const running = spawn(
      process.execPath,
      [MAIN, ...SWEEP, '--sums', '1..2000', '--time-limit', '60', ...results],
      {
        stdio: 'ignore',
      },
    );
    const ended = once(running, 'exit');
    while (!existsSync(file) && running.exitCode === null) await sleep(20);
    running.kill(signal);
    expect(await ended).toEqual([null, signal]);

    const written = statSync(file).mtimeMs;
    const resumed = cli([...SWEEP, '--sums', '1..60', '--json', ...results]).json();
    expect(resumed).toMatchObject({ finished: true, best: { sum: '26', ratio: '10/9' } });
    expect(statSync(file).mtimeMs).toBe(written);
  },
);

test('Ctrl-C in the middle of a write ends the sweep, and leaves that file whole', () => {
  const interrupt = write(
    'interrupt.js',
    `const fs = require('node:fs');
    const { renameSync } = fs;
    fs.renameSync = (...args) => (process.kill(process.pid, 'SIGINT'), renameSync(...args));`,
  );
  const args = [...SWEEP, '--sums', '1..40', '--threads', '1', '--results', path('interrupted')];
  expect(spawnSync(process.execPath, ['--require', interrupt, MAIN, ...args]).signal).toBe('SIGINT');
  expect(readdirSync(path('interrupted'))).toContain('sum-1.json');
  expect(cli(args).status).toBe(0);
});
