/** What a rule certificate says. */
import type { Denominator } from '../../spec/model/denominator';
import type { Fraction } from '../../spec/model/fraction';
import type { Pattern } from '../../spec/model/instance';
import type { Rule } from '../../spec/rule/syntax';

/** The instances covered: all of this pattern, with real sizes and of any length, unless a field narrows them. */
export interface Scope {
  readonly pattern: Pattern;
  readonly leastJobs?: number;
  /** Exactly this many jobs. */
  readonly jobs?: number;
  /** Every size is at least this share of Sum. */
  readonly leastShare?: Fraction;
  /** Every size is at most this share of Sum. */
  readonly mostShare?: Fraction;
  /** Every size lies from Least to this multiple of it. */
  readonly spread?: Fraction;
}

/** Where Sum > 0, the makespan is at most `ratio` times the denominator, or below that if `strict`. */
export interface RatioGoal {
  readonly kind: 'ratio';
  readonly against: Denominator;
  readonly ratio: Fraction;
  readonly strict: boolean;
}

/** Conditions on the loads and Sum, in the rule language: one at every step and, optionally, one at the end. */
export interface InvariantGoal {
  readonly kind: 'invariant';
  readonly always: string;
  readonly atEnd?: string;
}

export interface RuleStatement {
  readonly rule: Rule;
  readonly scope: Scope;
  readonly goal: RatioGoal | InvariantGoal;
}
