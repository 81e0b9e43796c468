import { type Decimal, ZERO } from '../model/decimal';
import { type Fraction, greater, lesser, toFraction } from '../model/fraction';
import type { Amounts } from '../model/knowledge';
import { lightestOf, type Machine } from '../model/schedule';
import { type Condition, type Line, type Relation, REMEMBERED_JOBS, type Rule, type Term } from './syntax';

/** What a rule remembers of the jobs so far, the present one included. */
export interface Recollection {
  /** The present job's number, from 1. */
  readonly index: number;
  /** The first sizes, `p1` to `p9`. Those past `index` have not arrived, and count as 0. */
  readonly jobs: readonly Decimal[];
  /** The largest sizes, `q1` to `q9`, largest first. Those that are missing count as 0. */
  readonly ranked: readonly Decimal[];
  /** Whether a job of size Max came before the present one. */
  readonly seen: boolean;
}

export const NO_JOBS: Recollection = { index: 0, jobs: [], ranked: [], seen: false };

/** `q1` to `q9`. */
export const rankOf = ({ ranked }: Recollection, number: number): Decimal => ranked[number - 1] ?? ZERO;

/** What is remembered once a job of this size has arrived. */
export const recollect = (
  { index, jobs, ranked }: Recollection,
  size: Decimal,
  { max }: Amounts,
): Recollection => {
  const rank = ranked.findLastIndex((other) => other.gte(size)) + 1;
  return {
    index: index + 1,
    jobs: index < REMEMBERED_JOBS ? [...jobs, size] : jobs,
    ranked: rank < REMEMBERED_JOBS ? ranked.toSpliced(rank, 0, size).slice(0, REMEMBERED_JOBS) : ranked,
    seen: index > 0 && max?.eq(ranked[0]) === true,
  };
};

/** All that a rule sees when a job arrives. The parser lets it read only the amounts that it is told. */
export interface Moment extends Amounts, Recollection {
  /** The loads before the job. */
  readonly loads: readonly Decimal[];
  readonly size: Decimal;
}

const valueOf = (term: Term, moment: Moment): Fraction => {
  switch (term.kind) {
    case 'load':
      return toFraction(moment.loads[term.machine - 1]);
    case 'size':
      return toFraction(moment.size);
    case 'sum':
    case 'optimum':
    case 'least':
      return toFraction(moment[term.kind] ?? ZERO);
    case 'largest':
      return toFraction(moment.max ?? ZERO);
    case 'job':
      return toFraction(term.number <= moment.index ? moment.jobs[term.number - 1] : ZERO);
    case 'rank':
      return toFraction(rankOf(moment, term.number));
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
    case 'seen':
      return moment.seen;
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
