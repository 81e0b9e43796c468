/** The forms that a claim can take. Stating one does not make it true: the audit decides that. */
import type { LoadInvariant } from '../algorithms/invariant';
import type { Fraction } from '../model/fraction';
import type { Hypotheses, Instance } from '../model/instance';
import type { Machine } from '../model/schedule';

/** An algorithm keeps the final loads (all, if `on` is absent) within `ratio` times the denominator. */
export interface UpperBound {
  readonly kind: 'upper-bound';
  readonly algorithm: string;
  readonly machines: number;
  readonly given: Hypotheses;
  readonly on?: readonly Machine[];
  readonly ratio: Fraction;
}

/** An algorithm keeps a condition on its loads. No denominator comes into it. */
export interface LoadClaim {
  readonly kind: 'loads';
  readonly algorithm: string;
  readonly machines: number;
  readonly invariant: LoadInvariant;
}

/** Of the deterministic algorithms that know Sum and the pattern, none beats `ratio`, or one achieves it. */
export interface ProblemBound {
  readonly kind: 'lower-bound' | 'achievable';
  readonly machines: number;
  readonly pattern: 'non-increasing' | 'decreasing';
  readonly ratio: Fraction;
}

/** Every schedule of one instance has at least this ratio. */
export interface HardInstance {
  readonly kind: 'hard-instance';
  readonly instance: Instance;
  readonly ratio: Fraction;
}

/** One statement for each number of machines from two up. */
export interface ForEveryM {
  readonly kind: 'for-every-m';
  readonly on: (machines: number) => UpperBound | ProblemBound;
}

export type Statement = UpperBound | LoadClaim | ProblemBound | HardInstance | ForEveryM;

export interface Claim {
  readonly id: string;
  /** Where the paper says it, or raises the question. */
  readonly place: string;
  /** The statement in a few words, and in full. */
  readonly brief: string;
  readonly sentence: string;
  readonly statement: Statement;
  /** A referee's remark on the printed proof. No verdict depends on it. */
  readonly remark?: string;
}
