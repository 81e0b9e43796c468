// A program for `check` to test: 3DS on exact sizes, which goes wrong as its arguments say.
//   node fake-program.js [HABIT [JOB [FILE]]]
// The habit sets in at the JOB-th job that it sees (0: at its start). With FILE, it starts a child that never ends,
// and writes both process ids there.
const { spawn } = require('node:child_process');
const { appendFileSync, closeSync, writeSync } = require('node:fs');
const { createInterface } = require('node:readline');

const [habit, when = '1', pidFile] = process.argv.slice(2);
const say = (text) => process.stdout.write(text);
const live = () => setInterval(() => {}, 1000);
const forever = (text, stream = process.stdout) =>
  stream.write(text, () => setTimeout(() => forever(text, stream)));
const amount = (text) => {
  const [whole, places = ''] = text.split('.');
  return BigInt(whole + places.padEnd(18, '0'));
};

if (pidFile) {
  const child = spawn('sleep', ['600'], { stdio: ['ignore', 'inherit', 'inherit'] });
  child.unref();
  appendFileSync(pidFile, `${process.pid}\n${child.pid}\n`);
}

let held = '';
const HABITS = {
  crash: () => {
    for (let line = 1; line <= 500; line++) writeSync(2, `line ${line}\n`);
    writeSync(2, '\x1b[2J<out of "cheese">\x07\n');
    process.exit(7);
  },
  abort: () => process.kill(process.pid, 'SIGKILL'),
  quit: () => process.exit(0),
  hang: () => live(),
  stubborn: () => [live(), process.on('SIGTERM', () => {})],
  close: () => [live(), closeSync(1)],
  buffer: (reply) => (held += reply),
  'no-newline': (reply) => say(reply.trim()),
  flood: () => forever('{"machine":2}\n'.repeat(2000)),
  'endless-line': () => forever('x'.repeat(30_000)),
  'flood-stderr': () => forever('noise\n'.repeat(2000), process.stderr),
  banner: () => say('Scheduler v1.0\n'),
  twice: (reply) => say(reply + reply),
  bare: () => say('2\n'),
  zero: () => say('{"machine":0}\n'),
  four: () => say('{"machine":4}\n'),
  text: () => say('{"machine":"2"}\n'),
  loose: (reply) => say(`\r\n  ${reply.replace('}\n', ', "note": 1}\r\n\n')}`),
};
const AT_THE_END = {
  buffer: () => say(held),
  linger: live,
  goodbye: () => say('bye\n'),
  'fail-at-end': () => (process.exitCode = 3),
};

let [seen, sum, loads] = [0, 0n, [0n, 0n, 0n]];
if (when === '0') HABITS[habit]();
createInterface({ input: process.stdin })
  .on('line', (line) => {
    if (habit === 'echo') appendFileSync(when, `${line}\n`);
    const message = JSON.parse(line);
    if (message.type === 'start') {
      sum = amount(message.sum ?? '0');
      if (habit === 'acknowledge') say('{"ok":true}\n');
      if (habit !== 'keep-loads') loads = [0n, 0n, 0n];
      return;
    }
    const p = amount(message.size);
    const fits = 3n * (loads[0] + p) + (habit === 'less-than' ? 1n : 0n) <= sum;
    const machine = fits ? 1 : loads[1] + (habit === 'other-tie' ? 1n : 0n) <= loads[2] ? 2 : 3;
    loads[machine - 1] += p;
    const reply = `{"machine":${habit === 'echo' ? 1 : machine}}\n`;
    ((++seen >= Number(when) && when !== '0' && HABITS[habit]) || say)(reply);
  })
  .on('close', () => AT_THE_END[habit]?.());
