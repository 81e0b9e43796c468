/**
 * Lower bounds that no finite instance reaches: after a few jobs, ever more and ever smaller equal jobs, the sand,
 * all go to one machine. Linear facts that hold for the first grain and the last hold for every grain between.
 */
import { paths } from '../../../proofs/kernel/condition';
import {
  all,
  atMost,
  below,
  type Fact,
  coefficientsOf,
  slackOf,
  plus,
  times,
} from '../../../proofs/kernel/formula';
import { BOUND, CULPRIT, gain, job, SUM } from '../../../proofs/kernel/variables';
import { type Obligations, obligationsOf, type Stage } from '../../../proofs/kernel/obligations';
import type { Fraction } from '../../../spec/model/fraction';
import { LIMITS } from '../../../spec/model/limits';
import type { Condition, Term } from '../../../spec/rule/syntax';
import { type Budget, expired } from '../budget';
import { highestRatio, type Summit, witnessNear } from './climb';
import { decide, factsAround } from './refute';
import { cheapestPoint, origin } from './simplex';
import type { Question } from './witness';

/** A grain is at most one part in this many of Sum. */
const FINENESS = 1000;
/** How many grains a witness may have. */
const GRAINS = [5000];
/** How many more jobs than the rule names may come before the sand, and how many stages are tried. */
const EXTRA_JOBS = 3;
const MOST_STAGES = 200;

/** From this job on, a job's number makes no difference to a condition. */
const horizon = (part: Condition | Term | undefined): number => {
  if (part === undefined) return 1;
  if ('number' in part) return part.number + 1;
  if ('left' in part) return Math.max(horizon(part.left), horizon(part.right));
  if ('terms' in part) return Math.max(...part.terms.map(horizon));
  return horizon('term' in part ? part.term : 'condition' in part ? part.condition : undefined);
};

const without = (unknown: string, fact: Fact): Fact => ({
  ...fact,
  smaller: [],
  larger: [...coefficientsOf(slackOf(fact))].flatMap(([v, c]) => (v === unknown ? [] : [[c, v] as const])),
});

/** The job of this stage is the first grain. */
const pourAt = (
  question: Question,
  { instances }: Obligations,
  stage: Stage,
  above: Fraction,
  budget: Budget,
): Summit | undefined => {
  const { arrival, known } = stage;
  const { size, index } = arrival;
  const jobs = Array.from({ length: index }, (_, k) => job(k + 1));
  for (let machine = 1; machine <= question.rule.machines; machine++) {
    const sand = gain(machine);
    const loads = arrival.before.loads.with(machine - 1, plus(arrival.before.loads[machine - 1], sand));
    const load = loads[machine - 1];
    const setting = all(known, below([], size), atMost(plus(...loads, size), SUM), instances.whole(index));
    const aim = all(atMost(times(FINENESS, size), SUM), below(times(above.n, BOUND), times(above.d, load)));
    for (const path of paths(question.rule, { ...arrival, before: { ...arrival.before, loads } })) {
      if (path.machine !== machine) continue;
      const found = decide(all(aim, setting, path.formula), origin(), budget);
      if (found.kind !== 'solved') continue;
      const last = factsAround(path.formula, found.point);
      const region = [
        ...factsAround(setting, found.point),
        ...last,
        ...last.map((fact) => without(sand, fact)),
      ];
      const supremum = cheapestPoint(region) && highestRatio(region, load, size);
      if (supremum?.gt(above))
        return { supremum, witness: witnessNear(question, jobs, region, load, supremum, GRAINS) };
    }
  }
  return undefined;
};

/** A limit of instances with a ratio above the one given, if one is quickly found. */
export const pourSand = (question: Question, above: Fraction, budget: Budget): Summit | undefined => {
  const { rule, scope, against } = question;
  if (scope.pattern !== 'non-increasing' || scope.jobs !== undefined || scope.leastJobs || scope.leastShare)
    return undefined;
  const obligations = obligationsOf({
    rule,
    scope,
    goal: { kind: 'ratio', against, ratio: above, strict: false },
  });
  const from = Math.max(...rule.lines.map(({ condition }) => horizon(condition)));
  const fine = atMost(times(FINENESS, CULPRIT), SUM);
  const stages = [obligations.first];
  for (let tried = 0; tried < MOST_STAGES && stages.length > 0 && !expired(budget); tried++) {
    const [stage] = stages.splice(-1);
    const { index } = stage.arrival;
    if (decide(all(fine, obligations.ever(stage).known), origin(), budget).kind !== 'solved') continue;
    const summit = index >= from ? pourAt(question, obligations, stage, above, budget) : undefined;
    if (summit) return summit;
    if (index < Math.min(from + EXTRA_JOBS, LIMITS.certificateJobs)) stages.push(...obligations.next(stage));
  }
  return undefined;
};
