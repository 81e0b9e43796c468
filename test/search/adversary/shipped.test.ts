import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readGame } from '../../../proofs/kernel/game-format';
import { decimal, largest, total } from '../../../spec/model/decimal';
import { optimumByDefinition, paperBound, ratioOf } from '../../../spec/model/denominator';
import { orThrow } from '../../../spec/model/failure';
import { fraction, showFraction, toFraction } from '../../../spec/model/fraction';
import { attack } from '../../../src/search/adversary/attack';
import { rebuildAdversaryCertificates } from '../../../src/search/adversary/shipped';
import { UNLIMITED } from '../../../src/search/budget';
import { ROOT } from '../../support/cli';

const FOLDER = join(ROOT, 'proofs/certificates');
const textOf = (file) => readFileSync(join(FOLDER, file), 'utf8');
const shipped = (name) => {
  const { statement, proof } = JSON.parse(textOf(`adversary/${name}.json`));
  return orThrow(readGame(statement, proof));
};

test('the search rebuilds every shipped certificate, and there are no others', () => {
  const rebuilt = rebuildAdversaryCertificates(UNLIMITED);
  const files = readdirSync(join(FOLDER, 'adversary')).map((file) => `adversary/${file}`);
  expect(rebuilt.map(({ file }) => file).sort()).toEqual(files.sort());
  expect(rebuilt.filter(({ file, text }) => text !== textOf(file)).map(({ file }) => file)).toEqual([]);
});

test('a rebuild that runs out of time gives no weaker certificate', () =>
  expect(() => rebuildAdversaryCertificates({ ...UNLIMITED, used: () => 1 })).toThrow(/time ran out/));

test.each([
  ['decr-sum-m2', '10/9'],
  ['decr-sum-m3-115-102', '115/102'],
  ['decr-sum-paper-m2', '4/3'],
  ['decr-sum-paper-m3', '3/2'],
])('%s has the ratio %s', (name, ratio) => expect(showFraction(shipped(name).statement.ratio)).toBe(ratio));

test.each([
  ['strict-sum-m2', 10 / 9],
  ['strict-sum-paper-m2', 4 / 3],
  ['sum-m3', 1 + (Math.sqrt(129) - 9) / 6],
  ['decr-m3', (1 + Math.sqrt(37)) / 6],
])('%s comes within 0.00001 of its limit, from below', (name, limit) => {
  const gap = limit - shipped(name).statement.ratio.valueOf();
  expect(gap).toBeGreaterThan(0);
  expect(gap).toBeLessThan(1e-5);
});

test.each([
  ['decr-sum-m3', fraction(115, 102)],
  ['strict-sum-m3', fraction(115, 102)],
  ['decr-sum-m4', fraction(17, 15)],
  ['decr-sum-m5', fraction(17, 15)],
])('%s is above the value of the small games', (name, value) =>
  expect(shipped(name).statement.ratio.gt(value)).toBe(true),
);

test.each(['decr-sum-m2', 'sum-max-m2', 'decr-m2', 'decr-sum-paper-m2', 'max-optimum-m2'])(
  'the attack of %s ends in a real instance that beats each way to place its jobs',
  (name) => {
    const proof = shipped(name);
    const { against, ratio } = proof.statement;
    for (let choices = 0; choices < 2 ** 6; choices++) {
      const { sum, max, jobs: source } = attack(proof);
      const [jobs, loads] = [[], [decimal(0), decimal(0)]];
      for (let step = source.next(); !step.done;) {
        const j = (choices >> jobs.length) & 1;
        jobs.push(step.value);
        loads[j] = loads[j].plus(step.value);
        step = source.next(j + 1);
      }
      if (sum) expect(total(jobs)).toEqual(sum);
      if (max) expect(largest(jobs)).toEqual(max);
      const instance = { machines: 2, jobs };
      const denominator =
        against === 'paper' ? paperBound(instance) : toFraction(optimumByDefinition(instance));
      expect(ratioOf(largest(loads), denominator).gte(ratio)).toBe(true);
    }
  },
);
