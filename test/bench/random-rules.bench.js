// The share of seeded random rules that end exact within ten seconds. Each upper end is held to the brute force.
const { orThrow } = require('../../dist/spec/model/failure');
const { fraction } = require('../../dist/spec/model/fraction');
const { parseRule } = require('../../dist/spec/rule/parse');
const { startBudget } = require('../../dist/src/search/budget');
const { findRatio } = require('../../dist/src/search/prover/ratio');
const { bruteForce } = require('../support/brute-force');
const { KINDS, randomRules } = require('../support/random-rules');
const { printTable } = require('./measure');

const [COUNT, SEED, SECONDS] = [20, Number(process.env.SEED ?? 5), 10];

const rows = KINDS.map((kind) => {
  const results = randomRules(kind, COUNT, SEED).map((text) => {
    const rule = orThrow(parseRule(text));
    const start = performance.now();
    const { status, upper } = findRatio(
      rule,
      { pattern: rule.knows.pattern },
      'optimum',
      startBudget(SECONDS),
    );
    const ms = performance.now() - start;
    if (fraction(...bruteForce(rule, { climbs: 5 }).ratio).gt(upper))
      throw new Error(`an instance passes the bound of\n${text}`);
    return { ms, exact: status === 'exact' };
  });
  const median = results.map(({ ms }) => ms).sort((a, b) => a - b)[COUNT / 2];
  return [kind, COUNT, results.filter(({ exact }) => exact).length, median.toFixed(0)];
});

const total = (column) => rows.reduce((sum, row) => sum + row[column], 0);
printTable([['knows', 'rules', 'exact', 'median, ms'], ...rows, ['all', total(1), total(2), '']]);
