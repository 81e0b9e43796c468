import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** The command of the scriptable fake. */
export const fake = (...args) => [process.execPath, join(__dirname, 'fake-program.js'), ...args.map(String)];

/** The process ids that the fake has written. */
export const pidsIn = (file) =>
  existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [];

/** Those of the processes that still run after a while. One that waits only to be reaped does not. */
export const survivors = async (pids) => {
  for (let tries = 0; ; tries++) {
    const { stdout } = spawnSync('ps', ['-o', 'stat=,pid=', '-p', pids.join()], { encoding: 'utf8' });
    const running = stdout.split('\n').filter((line) => /^\s*[^Z\s]/.test(line));
    if (running.length === 0 || tries === 50) return running;
    await sleep(100);
  }
};
