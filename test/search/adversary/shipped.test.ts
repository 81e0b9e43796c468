import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readGame } from '../../../proofs/kernel/game-format';
import { decimal, largest, total } from '../../../spec/model/decimal';
import { optimumByDefinition, paperBound, ratioOf } from '../../../spec/model/denominator';
import { orThrow } from '../../../spec/model/failure';
import { fraction, showFraction, toFraction } from '../../../spec/model/fraction';
import { loadsOf } from '../../../spec/model/schedule';
import { instanceAgainst } from '../../../src/search/adversary/attack';
import { rebuildAdversaryCertificates } from '../../../src/search/adversary/shipped';
import { UNLIMITED } from '../../../src/search/budget';
import { ROOT } from '../../support/cli';

const FOLDER = join(ROOT, 'proofs/certificates');
const textOf = (file) => readFileSync(join(FOLDER, file), 'utf8');
const shipped = (name) => {
  const { statement, proof } = JSON.parse(textOf(`adversary/${name}.json`));
  return orThrow(readGame(statement, proof));
};

test('a rebuild that runs out of time gives no weaker certificate', () =>
  expect(() => [...rebuildAdversaryCertificates({ ...UNLIMITED, used: () => 1 })]).toThrow(
    /no tree was found/,
  ));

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
    const { knowledge, against, ratio } = proof.statement;
    for (let choices = 0; choices < 2 ** 6; choices++) {
      const answers = Array.from({ length: 6 }, (_, k) => 1 + ((choices >> k) & 1));
      const jobs = instanceAgainst(proof, answers);
      const loads = loadsOf(
        { machines: 2, jobs },
        jobs.map((_, k) => answers[k] ?? 1),
      );
      const scale = Number(knowledge.sum ?? 0n) % 2 === 0 ? 1n : 2n;
      if (knowledge.sum) expect(total(jobs)).toEqual(decimal(knowledge.sum * scale));
      if (knowledge.max) expect(largest(jobs)).toEqual(decimal(knowledge.max * scale));
      const instance = { machines: 2, jobs };
      const denominator =
        against === 'paper' ? paperBound(instance) : toFraction(optimumByDefinition(instance));
      expect(ratioOf(largest(loads), denominator).gte(ratio)).toBe(true);
    }
  },
);
