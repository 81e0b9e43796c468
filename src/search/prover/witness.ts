import type { Scope } from '../../../proofs/kernel/statement';
import { type Decimal, largest, total } from '../../../spec/model/decimal';
import { type Denominator, paperBound, ratioOf } from '../../../spec/model/denominator';
import { orThrow } from '../../../spec/model/failure';
import { type Fraction, toFraction } from '../../../spec/model/fraction';
import { type Instance, satisfies } from '../../../spec/model/instance';
import type { Rule } from '../../../spec/rule/syntax';
import { algorithmOfRule } from '../../algorithms/catalogue';
import { findOptimum } from '../optimum/optimum';
import { scheduleJobs } from '../schedule';
import { startBudget } from '../budget';

export interface Question {
  readonly rule: Rule;
  readonly scope: Scope;
  readonly against: Denominator;
}

/** An instance, and what the rule really does on it. */
export interface Witness {
  readonly jobs: readonly Decimal[];
  readonly makespan: Decimal;
  readonly ratio: Fraction;
}

export const isInScope = (scope: Scope, jobs: readonly Decimal[]): boolean => {
  const leastSize = scope.leastShare?.mul(toFraction(total(jobs)));
  return (
    satisfies({ pattern: scope.pattern, leastJobs: scope.leastJobs }, jobs) &&
    (scope.jobs === undefined || jobs.length === scope.jobs) &&
    (leastSize === undefined || jobs.every((size) => toFraction(size).gte(leastSize)))
  );
};

const SECONDS_FOR_OPTIMUM = 5;

const provenOptimum = (instance: Instance): Decimal | undefined => {
  const { makespan, proven } = findOptimum(instance, startBudget(SECONDS_FOR_OPTIMUM));
  return proven ? makespan : undefined;
};

/** Runs the rule on the jobs, unless their optimum is out of reach. Give it if it is plain. */
export const replay = (
  { rule, against }: Question,
  jobs: readonly Decimal[],
  optimum?: Decimal,
): Witness | undefined => {
  const instance = { machines: rule.machines, jobs };
  const makespan = largest(orThrow(scheduleJobs(orThrow(algorithmOfRule('rule', rule)), jobs)).loads);
  if (against === 'paper') return { jobs, makespan, ratio: ratioOf(makespan, paperBound(instance)) };
  const best = optimum ?? provenOptimum(instance);
  return best && { jobs, makespan, ratio: ratioOf(makespan, toFraction(best)) };
};
