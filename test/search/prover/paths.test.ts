import { paths } from '../../../proofs/kernel/condition';
import { all, atMost, below, slackOf, times } from '../../../proofs/kernel/formula';
import { obligationsOf } from '../../../proofs/kernel/obligations';
import { job, SUM } from '../../../proofs/kernel/variables';
import { decimal } from '../../../spec/model/decimal';
import { FAMILIES } from '../../../src/algorithms/catalogue';
import { initialState } from '../../../src/algorithms/fold';
import { factsImplying, isTrueAt, valueAt } from '../../../src/search/prover/linear/point';
import { solutionOf as solution } from '../../support/formulas';
import { ANY_LENGTH, ratioGoal } from '../../support/rules';
import { algorithm } from '../../support/values';

/** Enough to pass the last job that a rule names. */
const jobsFor = (rule) => (rule.text.includes('i = 7') ? 8 : 6);

/** For each path of a few jobs, a point on it, and one on or just beside each boundary of its last step. */
function* pathPoints(rule) {
  const { first, next } = obligationsOf({ rule, scope: ANY_LENGTH, goal: ratioGoal('1', 'paper') });
  function* from(stage, before) {
    const following = next(stage);
    for (const [k, { machine, formula }] of paths(rule, stage.arrival).entries()) {
      const region = all(stage.known, formula);
      const inside = solution(region);
      if (!inside) continue;
      const machines = [...before, machine];
      const edges = factsImplying(formula, (fact) => isTrueAt(fact, inside)).map((fact) =>
        solution(
          all(region, fact.strict ? below(times(1e6, slackOf(fact)), SUM) : atMost(slackOf(fact), [])),
        ),
      );
      for (const point of [inside, ...edges.filter(Boolean)])
        yield {
          machines,
          sum: decimal(valueAt(SUM, point)),
          jobs: machines.map((_, j) => decimal(valueAt(job(j + 1), point))),
        };
      if (machines.length < jobsFor(rule)) yield* from(following[k], machines);
    }
  }
  yield* from(first, []);
}

const stated = FAMILIES.flatMap(({ id, knows, machines: { least, most } }) =>
  (least === most ? [least] : [2, 3].filter((m) => m >= least))
    .filter((m) => knows.pattern !== 'any' && !knows.optimum && algorithm(id, m).spec.rule)
    .map((m) => [id, m]),
);

it.each(stated)('the fold of %s on %i machines takes every path of its rule', (id, m) => {
  const { spec, fold } = algorithm(id, m);
  const used = new Set();
  for (const { machines, sum, jobs } of pathPoints(spec.rule)) {
    let state = initialState(m, { sum, max: jobs[0] });
    const taken = jobs.map((size) => (state = fold(state, size)).machine);
    if (`${taken}` !== `${machines}`)
      throw new Error(`Sum ${sum}, jobs ${jobs}: the fold has ${taken}, the rule ${machines}`);
    used.add(machines.at(-1));
  }
  expect(used.size).toBe(m);
});
