/**
 * If a goal fails, some job is the first to break it: the culprit. These are the formulas that say where it could be.
 * A proof refutes them all. docs/proved.md has the argument.
 */
import { orThrow } from '../../spec/model/failure';
import { allMachines, type Machine } from '../../spec/model/schedule';
import { parseLoadCondition } from '../../spec/rule/parse';
import { type Arrival, assume, paths } from './condition';
import { all, any, atMost, equal, type Form, type Formula, plus, times, TRUE } from './formula';
import { BOUND, CULPRIT, gain, type Instances, instancesOf, SUM } from './instances';
import type { RuleStatement } from './statement';

/** Job `arrival.index` exists and is about to be placed, and no job before it is the culprit. */
export interface Stage {
  readonly arrival: Arrival;
  readonly known: Formula;
}

export interface Obligations {
  readonly instances: Instances;
  /** The goal is broken before any job. */
  readonly start: Formula;
  readonly first: Stage;
  /** This job is the culprit. */
  readonly now: (stage: Stage) => Formula;
  /** This job or any later one is the culprit. */
  readonly ever: (stage: Stage) => Formula;
  /** The stages that can follow. */
  readonly next: (stage: Stage) => readonly Stage[];
  /** The goal held at every step, and its condition on the end is false. */
  readonly end?: Formula;
}

type OnLoads = (truth: boolean, loads: readonly Form[]) => Formula;

const onLoads = (text: string, machines: number): OnLoads => {
  const condition = orThrow(parseLoadCondition(text, machines));
  return (truth, loads) =>
    assume(condition, truth, { sum: SUM, loads, size: [], index: 0, orLater: false, job: () => [] });
};

const added = ({ loads, size }: Arrival, machine: Machine): readonly Form[] =>
  loads.with(machine - 1, plus(loads[machine - 1], size));

export const obligationsOf = (statement: RuleStatement): Obligations => {
  const { rule, scope, goal } = statement;
  const instances = instancesOf(statement);
  const { job, known, always, exists, whole } = instances;
  const empty = allMachines(rule.machines).map((): Form => []);
  const gains = allMachines(rule.machines).map(gain);

  const goalIs: OnLoads =
    goal.kind === 'invariant'
      ? onLoads(goal.always, rule.machines)
      : (truth, loads) => {
          const limit = times(goal.ratio.n, BOUND);
          const scaled = loads.map((load) => times(goal.ratio.d, load));
          return truth
            ? all(...scaled.map((load) => atMost(load, limit, goal.strict)))
            : any(...scaled.map((load) => atMost(limit, load, !goal.strict)));
        };

  const breaks = (arrival: Arrival): Formula => {
    // A ratio that held before the job can fail only on the machine that gets it.
    const after = (j: Machine): readonly Form[] =>
      added(arrival, j).filter((_, k) => goal.kind !== 'ratio' || k === j - 1);
    const ways = paths(rule, arrival).map(({ machine, formula }) =>
      all(goalIs(false, after(machine)), formula),
    );
    return all(goalIs(true, arrival.loads), any(...ways));
  };

  const stage = (index: number, loads: readonly Form[], before: Formula): Stage => {
    const from = index === 1 ? 0 : known(index - 1);
    const fresh = Array.from({ length: known(index) - from }, (_, k) => exists(from + k + 1));
    return {
      arrival: { sum: SUM, loads, size: job(index), index, orLater: false, job },
      known: all(before, ...fresh),
    };
  };

  const ever = ({ arrival, known: before }: Stage): Formula => {
    const loads = arrival.loads.map((load, j) => plus(load, gains[j]));
    return all(
      before,
      (scope.pattern === 'equal' ? equal : atMost)(CULPRIT, arrival.size),
      scope.jobs === undefined ? TRUE : atMost(job(scope.jobs), CULPRIT),
      atMost(arrival.size, plus(...gains, CULPRIT)),
      atMost(plus(...loads, CULPRIT), SUM),
      breaks({ ...arrival, loads, size: CULPRIT, orLater: true }),
      ...gains.map((gained) => any(atMost(gained, []), atMost(CULPRIT, gained))),
      whole(known(arrival.index)),
    );
  };

  return {
    instances,
    start: all(always, goalIs(false, empty)),
    first: stage(1, empty, always),
    now: ({ arrival, known: before }) => all(before, breaks(arrival), whole(known(arrival.index))),
    ever,
    next: ({ arrival, known: before }) =>
      (arrival.index === scope.jobs ? [] : paths(rule, arrival)).map(({ machine, formula }) =>
        stage(arrival.index + 1, added(arrival, machine), all(before, formula)),
      ),
    end:
      goal.kind === 'invariant' && goal.atEnd !== undefined
        ? all(
            goalIs(true, gains),
            equal(plus(...gains), SUM),
            onLoads(goal.atEnd, rule.machines)(false, gains),
          )
        : undefined,
  };
};
