import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { orThrow } from '../../spec/model/failure';
import { LIMITS } from '../../spec/model/limits';
import { readJson, writeCertificate } from '../../src/node/json';
import { writeWhole } from '../../src/node/output';
import { cli, MAIN, scratch } from '../support/cli';
import { failureOf } from '../support/values';

const { folder, path, write } = scratch();
const contentOf = (name) => readFileSync(path(name), 'utf8');

/** Runs a script in the scratch folder, with `semionline` as the built command. */
const shell = (script) =>
  spawnSync('bash', ['-c', `semionline() { "$NODE" "$MAIN" "$@"; }; ${script}`], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, NODE: process.execPath, MAIN },
  });

describe('on a disk that takes only part of a file', () => {
  test.each([
    'ratio i2ds --certificate old.txt',
    'vectors 2ds -o old.txt',
    'run 2ds 5 4 3 2 1 --svg old.txt',
  ])('%s fails, and the old file stays', (words) => {
    write('old.txt', 'old');
    const { status, stdout, stderr } = shell(`ulimit -f 1; semionline ${words}`);
    expect([status, stdout, stderr]).toEqual([2, '', 'error: cannot write old.txt: file too large\n']);
    expect(contentOf('old.txt')).toBe('old');
    expect(readdirSync(folder).filter((name) => name.startsWith('.'))).toEqual([]);
  });

  test('so does a result that the shell sends to a file', () => {
    const { status, stderr } = shell('ulimit -f 1; semionline vectors 2ds > half.txt');
    expect([status, stderr]).toEqual([2, 'error: cannot write the output: file too large\n']);
  });
});

describe('standard output as a file', () => {
  test.each(['-', '/dev/stdout', '/dev/fd/1'])('%s adds to a log', (name) => {
    write('log', 'before\n');
    expect(shell(`semionline optimum -m 2 3 2 1 --svg ${name} >> log`).status).toBe(0);
    expect(contentOf('log')).toMatch(/^before\n<svg[^]*<\/svg>\s*$/);
    expect(existsSync(path('-'))).toBe(false);
  });

  test('a certificate can be piped to `verify`, and the report goes to standard error', () => {
    const { stdout, stderr } = shell('semionline ratio 2ds --certificate - | semionline verify -');
    expect([stdout, stderr]).toEqual([expect.stringMatching(/^valid: /), expect.stringContaining('3/2')]);
  });
});

test('a closed pipe changes neither the exit status nor the files', () => {
  write('wrong.json', '{}');
  // The reader of descriptor 3 has ended before the commands start.
  const { stdout } = shell(`exec 3> >(:); wait $!
    semionline optimum -m 2 3 2 1 --svg piped.svg >&3 2>&3; echo $?
    semionline verify wrong.json >&3 2>&3; echo $?`);
  expect(stdout).toBe('0\n2\n');
  expect(contentOf('piped.svg')).toMatch(/<\/svg>/);
});

test('links are followed and kept, even to a file that is not there yet', () => {
  symlinkSync('second', path('first'));
  symlinkSync('target', path('second'));
  for (const text of ['new', 'newer']) {
    orThrow(writeWhole(path('first'), text));
    expect([contentOf('target'), lstatSync(path('first')).isSymbolicLink()]).toEqual([text, true]);
  }
});

test('a file that is replaced keeps its mode', () => {
  chmodSync(write('private', 'old'), 0o600);
  orThrow(writeWhole(path('private'), 'new'));
  expect([contentOf('private'), statSync(path('private')).mode & 0o777]).toEqual(['new', 0o600]);
});

test.each([
  [() => (symlinkSync('circle', path('circle')), path('circle')), /go round in a circle/],
  [() => path('missing/file'), /no such file or directory/],
  [() => folder, /directory/],
  [() => `${path('new')}/`, /not the name of a file/],
])('a path that cannot be written is named with the cause: %#', (file, cause) => {
  expect(failureOf(writeWhole(file(), 'text')).message).toMatch(
    new RegExp(`^cannot write /.*${cause.source}`),
  );
});

describe('a certificate', () => {
  test('is read back as it was written', () => {
    orThrow(writeCertificate(path('good.json'), '{"a": ["1/3", 2]}'));
    expect(orThrow(readJson(path('good.json')))).toEqual({ a: ['1/3', 2] });
  });

  test.each([
    ['too deep', `${'['.repeat(LIMITS.certificateNesting + 1)}${']'.repeat(LIMITS.certificateNesting + 1)}`],
    ['rounded by a reader', '[9007199254740993]'],
  ])('is not written if it is %s', (_, text) => {
    expect(failureOf(writeCertificate(write('kept.json', 'old'), text)).message).toMatch(
      /could not be read back/,
    );
    expect(contentOf('kept.json')).toBe('old');
  });
});

test.each([
  ['a size', (text) => ['optimum', '-m', '2', text]],
  ['a path', (text) => ['verify', text]],
  ['an algorithm', (text) => ['run', text, '1']],
  ['an option', (text) => ['list', `--${text}`]],
  ["an option's value", (text) => ['optimum', '-m', text, '1']],
  ['a command', (text) => [text]],
  ['the name of a job', (text) => ['optimum', '-m', '2', JSON.stringify({ [text]: 1 })]],
])('control characters in %s never reach the terminal', (_, words) => {
  const { stdout, stderr } = cli(words('a\u009b\u202e\u0007\u001bb'));
  expect(stdout + stderr).toContain('a\\u009b\\u202e\\u0007\\u001bb');
});

test.each(['3e310 2e310', '3e-390 2e-390', '3e400 2e-400'])(
  '%s is drawn, and its JSON is read back',
  (sizes) => {
    const { stdout } = cli(`run 2ds ${sizes} --json --svg ${path('huge.svg')}`);
    expect(contentOf('huge.svg')).not.toMatch(/NaN|Infinity/);
    const { jobs } = JSON.parse(stdout);
    expect(cli(['run', '2ds', '--json', ...jobs]).stdout).toBe(stdout);
  },
);
