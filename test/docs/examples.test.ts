import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { MAIN, ROOT, scratch } from '../support/cli';
import { blocksOf, isShown, PAGES } from './pages';

const { folder, path, write } = scratch();
cpSync(join(ROOT, 'docs/examples'), folder, { recursive: true });
cpSync(join(ROOT, 'proofs/certificates'), path('proofs/certificates'), { recursive: true });
mkdirSync(path('node_modules'));
symlinkSync(ROOT, path('node_modules/semionline'));
chmodSync(write('semionline', '#!/bin/sh\nexec "$NODE" "$MAIN" "$@"\n'), 0o755);

const env = { ...process.env, PATH: `${folder}:${process.env.PATH}`, NODE: process.execPath, MAIN };
const shell = (command) =>
  spawnSync('sh', ['-c', `exec 2>&1; ${command}`], { cwd: folder, env, encoding: 'utf8', input: '' }).stdout;
const withoutProgress = (output) => output.replace(/^\[\d+ s\] .*\n/gm, '');

const expectShown = (shown, output) => expect(isShown(shown, output) ? shown : output).toBe(shown);

it.each([
  ['a\n…\nd\n', 'a\nb\nc\nd\n', true],
  ['a\n…\nd\n', 'a\nb\nc\n', false],
  ['a\n', 'a\nb\n', false],
  ['1.5\n', '125\n', false],
])('compares %j with %j: %s', (shown, output, same) => expect(isShown(shown, output)).toBe(same));

for (const { page, text } of PAGES) {
  for (const example of blocksOf(text, 'console').flatMap((block) => block.split(/^\$ /m).slice(1))) {
    const [command] = example.split('\n', 1);
    it(`${page}: ${command}`, () =>
      expectShown(example.slice(command.length + 1), withoutProgress(shell(command))));
  }

  // In a script, each "// → " line is a line that it prints.
  blocksOf(text, 'js')
    .filter((script) => script.includes('// → '))
    .forEach((script, k) =>
      it(`${page}: script ${k + 1}`, () => {
        const shown = [...script.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join('');
        write('script.mjs', script);
        expectShown(shown, shell('"$NODE" script.mjs'));
      }),
    );
}
