import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import lock from '../../package-lock.json';
import { engines } from '../../package.json';
import { ROOT } from '../support/cli';

test('no two exported types have one name', () => {
  const names = ['spec', 'src', 'proofs/kernel']
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(ROOT, folder, file)),
    )
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(/^export (?:interface|type|class) (\w+)/gm)])
    .map(([, name]) => name);
  expect(names.length).toBeGreaterThan(100);
  expect(names.filter((name, k) => names.indexOf(name) < k)).toEqual([]);
});

// An install from git builds the package, so the development dependencies count too.
test('every dependency accepts the versions of Node that the package promises', () => {
  const promised = ['20.0.0', '20.19.0', '21.0.0', '22.0.0', '22.13.0', '23.0.0', '24.0.0'].filter(
    (version) => semver.satisfies(version, engines.node),
  );
  const refusing = Object.entries(lock.packages).filter(([, one]) =>
    promised.some((version) => !semver.satisfies(version, one.engines?.node ?? '*')),
  );
  expect([promised.length, refusing.map(([name]) => name)]).toEqual([3, []]);
});
