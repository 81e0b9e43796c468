/** `first where` and `fullest where`, written out as one ordinary condition for each machine. */
import type { Machine } from '../model/schedule';
import * as P from './phrase';
import { type Condition, type Term, variablesOf } from './syntax';

/** While a rule is read, `l` is the load of this machine. No finished rule mentions it. */
export const CANDIDATE: Machine = 0;

export const usesCandidate = (condition: Condition): boolean =>
  variablesOf(condition).some((variable) => variable.kind === 'load' && variable.machine === CANDIDATE);

const termFor = (machine: Machine, term: Term): Term => {
  switch (term.kind) {
    case 'load':
      return term.machine === CANDIDATE ? { kind: 'load', machine } : term;
    case 'plus':
      return { ...term, left: termFor(machine, term.left), right: termFor(machine, term.right) };
    case 'times':
      return { ...term, term: termFor(machine, term.term) };
    case 'max':
    case 'min':
      return { ...term, terms: term.terms.map((part) => termFor(machine, part)) };
    default:
      return term;
  }
};

const conditionFor = (machine: Machine, condition: Condition): Condition => {
  switch (condition.kind) {
    case 'compare':
      return {
        ...condition,
        left: termFor(machine, condition.left),
        right: termFor(machine, condition.right),
      };
    case 'and':
    case 'or':
      return {
        ...condition,
        left: conditionFor(machine, condition.left),
        right: conditionFor(machine, condition.right),
      };
    case 'not':
      return { ...condition, condition: conditionFor(machine, condition.condition) };
    default:
      return condition;
  }
};

/**
 * The condition under which each candidate takes the job, if none before it did. For `fullest`, no later candidate
 * may both qualify and be fuller. The first that passes this test is the first of the fullest that qualify.
 */
export const fitConditions = (
  kind: 'first' | 'fullest',
  candidates: readonly Machine[],
  where: P.ConditionPhrase,
): readonly P.Phrase[] => {
  const qualifies = candidates.map((machine) => ({
    ...where,
    condition: conditionFor(machine, where.condition),
  }));
  if (kind === 'first') return qualifies;
  const loads = candidates.map((machine) => P.term(where.token, { kind: 'load', machine }));
  const yields = (rival: number, k: number): P.Phrase =>
    P.connect('or', P.compare(loads[rival], '<=', loads[k]), P.deny(where.token, qualifies[rival]));
  return qualifies.map((own, k) =>
    candidates.reduce<P.Phrase>(
      (all, _, rival) => (rival > k ? P.connect('and', all, yields(rival, k)) : all),
      own,
    ),
  );
};
