import type { Fraction } from '../model/fraction';
import type { Machine } from '../model/schedule';

/** `l2` is `load` 2, `p` is `size`, `Sum` is `sum`, and `p3` is `job` 3. */
export type Variable =
  | { readonly kind: 'load'; readonly machine: Machine }
  | { readonly kind: 'size' }
  | { readonly kind: 'sum' }
  | { readonly kind: 'job'; readonly number: number };

/** A term has no constant part, so a rule behaves alike at every scale. */
export type Term =
  | Variable
  | { readonly kind: 'plus'; readonly left: Term; readonly right: Term }
  | { readonly kind: 'times'; readonly factor: Fraction; readonly term: Term }
  | { readonly kind: 'max' | 'min'; readonly terms: readonly Term[] };

export const RELATIONS = ['<=', '<', '>=', '>', '='] as const;
export type Relation = (typeof RELATIONS)[number];

export type Condition =
  | { readonly kind: 'compare'; readonly left: Term; readonly relation: Relation; readonly right: Term }
  | { readonly kind: 'index'; readonly relation: Relation; readonly number: number }
  | { readonly kind: 'and' | 'or'; readonly left: Condition; readonly right: Condition }
  | { readonly kind: 'not'; readonly condition: Condition };

/** The job goes to the lightest of `target`, and on a tie to the first named. `M2` is the target `[2]`. */
export interface Line {
  /** Absent from the last line, and only there. */
  readonly condition?: Condition;
  readonly target: readonly Machine[];
  /** The line as written, and its number in the text. */
  readonly text: string;
  readonly number: number;
}

/** The first line that applies wins. */
export interface Rule {
  readonly machines: number;
  readonly lines: readonly Line[];
  readonly text: string;
}

/** `p1` to `p9` are the sizes that a rule can look back on. */
export const REMEMBERED_JOBS = 9;
