/** Numbers, terms and conditions, written in Coq. */
import { badInput, raise } from '../../../spec/model/failure';
import type { Decimal } from '../../../spec/model/decimal';
import { type Fraction, toFraction } from '../../../spec/model/fraction';
import type { Condition, Relation, Term } from '../../../spec/rule/syntax';

export const rational = ({ s, n, d }: Fraction): string => (d === 1n && s > 0n ? `${n}` : `(${s * n}#${d})`);

export const size = (value: Decimal): string => rational(toFraction(value));

export const listOf = (items: readonly (string | number)[]): string => `[${items.join('; ')}]`;

export const naturals = (items: readonly number[]): string => `${listOf(items)}%nat`;

/** Text inside a Coq comment, where a quotation mark or a comment's bracket would be read as syntax. */
export const comment = (text: string): string =>
  `(** ${text.replaceAll('"', "'").replaceAll('(*', '( *').replaceAll('*)', '* )')} *)`;

/** A goal that `tactic` must prove. If it does not, Coq stops with the complaint. */
export const check = (goal: string, tactic: string, complaint: string): string =>
  `Goal ${goal}.\nProof. first [solve [${tactic}] | fail 1 "${complaint.replaceAll('"', '""')}"]. Qed.`;

/** A rule computes with booleans, and an invariant states a proposition. */
interface Dialect {
  readonly load: (machine: number) => string;
  readonly compare: (left: string, relation: '<=' | '<' | '=', right: string) => string;
  readonly and: string;
  readonly or: string;
  readonly not: string;
}

export const BOOLEAN: Dialect = {
  load: (machine) => `load past ${machine}`,
  compare: (left, relation, right) =>
    relation === '=' ? `Qeq_bool (${left}) (${right})` : `${left} ${relation}? ${right}`,
  and: '&&',
  or: '||',
  not: 'negb',
};

export const PROPOSITION: Dialect = {
  load: (machine) => `l ${machine}%nat`,
  compare: (left, relation, right) => `${left} ${relation === '=' ? '==' : relation} ${right}`,
  and: '/\\',
  or: '\\/',
  not: '~',
};

const term = (value: Term, dialect: Dialect): string => {
  const operand = (part: Term): string =>
    part.kind === 'plus' || part.kind === 'times' ? `(${term(part, dialect)})` : term(part, dialect);
  switch (value.kind) {
    case 'load':
      return dialect.load(value.machine);
    case 'size':
      return 'p';
    case 'sum':
      return 'Sum';
    case 'job':
      return `job past p ${value.number}`;
    case 'largest':
    case 'optimum':
    case 'least':
    case 'rank':
      return raise(badInput('Coq cannot yet follow a rule that uses Max, seen, Opt, Least or q1 to q9'));
    case 'plus':
      return `${term(value.left, dialect)} + ${operand(value.right)}`;
    case 'times':
      return `${rational(value.factor)} * ${operand(value.term)}`;
    case 'max':
    case 'min':
      return value.terms
        .map((part) => term(part, dialect))
        .reduce((left, right) => `Q${value.kind} (${left}) (${right})`);
  }
};

/** Coq has no boolean `>` or `>=`, so those are turned round. */
const ordered = (left: string, relation: Relation, right: string): Parameters<Dialect['compare']> =>
  relation === '>' ? [right, '<', left] : relation === '>=' ? [right, '<=', left] : [left, relation, right];

export const condition = (value: Condition, dialect: Dialect): string => {
  switch (value.kind) {
    case 'compare':
      return dialect.compare(
        ...ordered(term(value.left, dialect), value.relation, term(value.right, dialect)),
      );
    case 'seen':
      return raise(badInput('Coq cannot yet follow a rule that uses Max, seen, Opt, Least or q1 to q9'));
    case 'index': {
      // Job numbers start at 1, so 0 compares with them as any negative number does.
      const [left, relation, right] = ordered('index past', value.relation, `${Math.max(value.number, 0)}`);
      return `(${left} ${relation}? ${right})%nat`;
    }
    case 'and':
    case 'or':
      return `(${condition(value.left, dialect)}) ${dialect[value.kind]} (${condition(value.right, dialect)})`;
    case 'not':
      return `${dialect.not} (${condition(value.condition, dialect)})`;
  }
};
