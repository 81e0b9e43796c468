import { type Decimal, ZERO } from '../model/decimal';
import { type Fraction, greater, lesser, toFraction } from '../model/fraction';
import { lightestOf, type Machine } from '../model/schedule';
import type { Condition, Line, Relation, Rule, Term } from './syntax';

/** All that a rule sees when a job arrives. */
export interface Moment {
  readonly sum: Decimal;
  /** The loads before the job. */
  readonly loads: readonly Decimal[];
  readonly size: Decimal;
  /** The job's number, from 1. */
  readonly index: number;
  /** The sizes from the first job on. Those past `index` have not arrived, and count as 0. */
  readonly jobs: readonly Decimal[];
}

const valueOf = (term: Term, moment: Moment): Fraction => {
  switch (term.kind) {
    case 'load':
      return toFraction(moment.loads[term.machine - 1]);
    case 'size':
      return toFraction(moment.size);
    case 'sum':
      return toFraction(moment.sum);
    case 'job':
      return toFraction(term.number <= moment.index ? moment.jobs[term.number - 1] : ZERO);
    case 'plus':
      return valueOf(term.left, moment).add(valueOf(term.right, moment));
    case 'times':
      return valueOf(term.term, moment).mul(term.factor);
    case 'max':
      return term.terms.map((part) => valueOf(part, moment)).reduce(greater);
    case 'min':
      return term.terms.map((part) => valueOf(part, moment)).reduce(lesser);
  }
};

/** Whether a relation holds between two things, given the sign of the first less the second. */
export const relates = (relation: Relation, sign: number): boolean =>
  relation.includes(sign < 0 ? '<' : sign > 0 ? '>' : '=');

export const holds = (condition: Condition, moment: Moment): boolean => {
  switch (condition.kind) {
    case 'compare':
      return relates(
        condition.relation,
        valueOf(condition.left, moment).compare(valueOf(condition.right, moment)),
      );
    case 'index':
      return relates(condition.relation, moment.index - condition.number);
    case 'and':
      return holds(condition.left, moment) && holds(condition.right, moment);
    case 'or':
      return holds(condition.left, moment) || holds(condition.right, moment);
    case 'not':
      return !holds(condition.condition, moment);
  }
};

/** The line that applies, and the lightest machines of its target. The job goes to the first of them. */
export const applyRule = (
  rule: Rule,
  moment: Moment,
): { readonly line: Line; readonly tied: readonly Machine[] } => {
  const line = rule.lines[rule.lines.findIndex(({ condition }) => !condition || holds(condition, moment))];
  return { line, tied: lightestOf(line.target, moment.loads) };
};
