// Runs every NAME.bench.js beside this file, or those named: `npm run bench -- optimum folds`.
// Each has a process of its own, so that none warms or clutters the heap of another.
const { spawnSync } = require('node:child_process');
const { readdirSync } = require('node:fs');
const { cpus } = require('node:os');
const { join } = require('node:path');

const all = readdirSync(__dirname).flatMap((file) => /^(.+)\.bench\.js$/.exec(file)?.[1] ?? []);
const asked = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = asked.find((name) => !all.includes(name));
if (unknown) {
  console.error(`no benchmark "${unknown}"; there are ${all.join(', ')}`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores`);
for (const name of asked) {
  console.log(`\n# ${name}`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', join(__dirname, `${name}.bench.js`)], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
