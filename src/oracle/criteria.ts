/** What an answer is held to: an algorithm's rule, or a ratio. */
import type { Spec } from '../../spec/algorithms/algorithm';
import type { Decimal } from '../../spec/model/decimal';
import { type Denominator, paperBound, ratioOf } from '../../spec/model/denominator';
import { type Fraction, toFraction } from '../../spec/model/fraction';
import { type Assignment, type Machine, makespanOf } from '../../spec/model/schedule';
import { loadsBefore, traceOf } from '../../spec/model/trace';
import { findOptimum, type Optimum } from '../search/optimum/optimum';
import { startBudget } from '../search/budget';
import { amountsOf } from '../search/schedule';
import type { Answer, Jobs } from './subject';

/** The first job that went where it may not. `job` counts from 1, and `loads` are those before it. */
export interface WrongMachine {
  readonly kind: 'wrong-machine';
  readonly job: number;
  readonly loads: readonly Decimal[];
  readonly allowed: readonly Machine[];
  readonly reason: string;
  /** Whether only `strict` forbids the choice. */
  readonly tie: boolean;
}

export interface MeasuredRatio {
  readonly jobs: Jobs;
  readonly makespan: Decimal;
  readonly denominator: Fraction;
  readonly ratio: Fraction;
  /** Against `optimum`. If it is not `proven` the best, the true ratio is larger still. */
  readonly better?: Optimum;
}

export type Violation = WrongMachine | ({ readonly kind: 'ratio-exceeded' } & MeasuredRatio);

export type Criterion = (answer: Answer) => Violation | undefined;

/** Each step is judged after the subject's own earlier steps, so it may settle open ties as it likes. */
export const ruleCriterion =
  ({ machines, decide, rule }: Spec, strict: boolean): Criterion =>
  ({ jobs, assignment }) => {
    const trace = traceOf({ machines, jobs }, assignment, rule && amountsOf(rule.knows, { machines, jobs }));
    for (const [k, { allowed: open, reason }] of decide(trace).entries()) {
      const allowed = strict ? open.slice(0, 1) : open;
      if (allowed.includes(assignment[k])) continue;
      const tie = open.includes(assignment[k]);
      return { kind: 'wrong-machine', job: k + 1, loads: loadsBefore(trace, k), allowed, reason, tie };
    }
    return undefined;
  };

export interface RatioClaim {
  readonly machines: number;
  readonly against: Denominator;
  readonly ratio: Fraction;
}

const SECONDS_FOR_AN_OPTIMUM = 0.05;

/** `latest` is the last assignment judged, and `worst` the last of the answers with the largest ratio so far. */
export const ratioCriterion = ({
  machines,
  against,
  ratio: claimed,
}: RatioClaim): {
  readonly criterion: Criterion;
  readonly latest: () => Assignment;
  readonly worst: () => MeasuredRatio | undefined;
} => {
  let latest: Assignment = [];
  let worst: MeasuredRatio | undefined;
  const criterion: Criterion = ({ jobs, assignment }) => {
    latest = assignment;
    const instance = { machines, jobs };
    const makespan = makespanOf(instance, assignment);
    const bound = paperBound(instance);
    // The optimum is no less than this bound, so most answers are cleared without a search.
    const most = ratioOf(makespan, bound);
    if (worst && most.lt(worst.ratio) && most.lte(claimed)) return undefined;
    const better =
      against === 'optimum' ? findOptimum(instance, startBudget(SECONDS_FOR_AN_OPTIMUM)) : undefined;
    const denominator = better ? toFraction(better.makespan) : bound;
    const measure = { jobs, makespan, denominator, ratio: ratioOf(makespan, denominator), better };
    if (!worst?.ratio.gt(measure.ratio)) worst = measure;
    return measure.ratio.gt(claimed) ? { kind: 'ratio-exceeded', ...measure } : undefined;
  };
  return { criterion, latest: () => latest, worst: () => worst };
};
