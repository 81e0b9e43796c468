// The prover beside that of release 0.1.0, which is built from git. Both run as commands, and write a certificate.
const { execFileSync, spawnSync } = require('node:child_process');
const { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { printTable } = require('./measure');

const RELEASE = '7262564';
const ROOT = join(__dirname, '../..');
const folder = mkdtempSync(join(tmpdir(), 'semionline-release-'));

/** Best fit after the first jobs, written out in the language of the release. */
const bestFit = (m, cap, ...more) => {
  const machines = Array.from({ length: m }, (_, k) => k + 1);
  const yields = (j) => machines.slice(j).map((k) => ` and (l${k} <= l${j} or l${k} + p > cap)`);
  const lines = [
    ...machines.map((j) => `if i = ${j} then M${j}`),
    ...more,
    ...machines.map((j) => `if l${j} + p <= cap${yields(j).join('')} then M${j}`),
    'lightest',
  ];
  return `machines ${m}\nlet cap = ${cap}\n${lines.join('\nelse ')}\n`;
};

const example = (name) => readFileSync(join(ROOT, 'docs/examples', name), 'utf8');

const RULES = {
  'four machines, 19/16': bestFit(
    4,
    '1.1805 * max(p1, p4 + p5)',
    'if i >= 6 and p1 + p5 > cap then lightest',
  ),
  'five.rule': example('five.rule'),
  'four machines, cap 6/5': bestFit(4, '6/5 * max(p1, p4 + p5)'),
  'five.rule, cap 1.19': example('five.rule').replace('6/5', '1.19'),
  'my.rule': example('my.rule'),
};

const REPORT_MEMORY = "process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

const run = (root, text, ...flags) => {
  const [rule, certificate, hook] = ['bench.rule', 'bench.json', 'memory.js'].map((name) =>
    join(folder, name),
  );
  writeFileSync(rule, text);
  writeFileSync(hook, REPORT_MEMORY);
  const words = ['ratio', rule, '--json', '--time-limit', '120', '--certificate', certificate, ...flags];
  const start = performance.now();
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['-r', hook, join(root, 'dist/src/cli/main.js'), ...words],
    { encoding: 'utf8' },
  );
  const seconds = (performance.now() - start) / 1000;
  // A prover that runs out of memory prints nothing.
  const answer = stdout ? JSON.parse(stdout) : {};
  if (answer.status !== 'exact') return { seconds, megabytes: NaN, bytes: NaN };
  return {
    seconds,
    ratio: answer.upper,
    megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024,
    bytes: statSync(certificate).size,
  };
};

try {
  execFileSync('sh', ['-c', `git archive ${RELEASE} | tar -x -C "$0" && cd "$0" && npm ci`, folder], {
    cwd: ROOT,
    stdio: 'ignore',
  });
  const rows = Object.entries(RULES).map(([name, text]) => {
    const [old, alone, ours] = [run(folder, text), run(ROOT, text, '--threads', '1'), run(ROOT, text)];
    if (old.ratio && old.ratio !== ours.ratio) throw new Error(`the two provers disagree on ${name}`);
    return [
      name,
      ours.ratio,
      ...[old, alone, ours].map(({ seconds }) => seconds.toFixed(1)),
      old.ratio ? (old.seconds / ours.seconds).toFixed(1) : '0.1.0 has no exact answer',
      ...[old, ours].map(({ megabytes }) => megabytes.toFixed(0)),
      (ours.bytes / 1000).toFixed(0),
      (ours.bytes / old.bytes).toFixed(2),
    ].map((cell) => (cell === 'NaN' ? '-' : cell));
  });
  printTable([
    [
      'rule',
      'ratio',
      '0.1.0, s',
      'one thread, s',
      'all cores, s',
      'times faster',
      '0.1.0, MB',
      'MB',
      'certificate, kB',
      'share of 0.1.0',
    ],
    ...rows,
  ]);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
