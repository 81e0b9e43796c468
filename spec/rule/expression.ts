/** The grammar of terms and conditions. From the loosest: or, and, not, comparisons, + and -, * and /. */
import * as E from 'fp-ts/Either';
import { parseSize } from '../model/decimal';
import { limitReached } from '../model/failure';
import { toFraction } from '../model/fraction';
import { LIMITS } from '../model/limits';
import { isMachine, type Machine } from '../model/schedule';
import * as P from './phrase';
import { type Relation, RELATIONS, REMEMBERED_JOBS } from './syntax';
import { type Cursor, describe, refuse, type Token } from './tokens';

export interface Scope {
  readonly cursor: Cursor;
  readonly machines: number;
  /** What `let` has named, in lower case. */
  readonly names: ReadonlyMap<string, P.Phrase>;
  /** A statement about loads has no current job, so it cannot use `p`, `i` or `p1`…`p9`. */
  readonly hasJob: boolean;
  readonly depth: number;
}

/** The machine that a token such as `M2` or `l2` names. */
export const machineOf = (token: Token, machines: number): Machine => {
  const machine = Number(token.text.slice(1));
  return isMachine(machines, machine)
    ? machine
    : refuse(token, `no such machine: ${describe(token)}, in a rule for ${machines} machines`);
};

const deeper = (scope: Scope): Scope =>
  scope.depth < LIMITS.ruleNesting
    ? { ...scope, depth: scope.depth + 1 }
    : refuse(scope.cursor.next, limitReached(`nested deeper than the limit of ${LIMITS.ruleNesting}`));

const aboutJob = (token: Token, word: string): P.Phrase => {
  if (word === 'i') return { kind: 'index', token };
  if (word === 'p') return P.term(token, { kind: 'size' });
  const number = Number(word.slice(1));
  return number >= 1 && number <= REMEMBERED_JOBS
    ? P.term(token, { kind: 'job', number })
    : refuse(token, `no such job: ${describe(token)}; a rule knows p1 to p${REMEMBERED_JOBS}`);
};

const atom = (scope: Scope): P.Phrase => {
  const { cursor } = scope;
  const token = cursor.take();
  const word = token.text.toLowerCase();
  if (word === '-') return P.negate(token, atom(deeper(scope)));
  if (word === '(') {
    const inner = expression(deeper(scope));
    cursor.expect(')');
    return inner;
  }
  if (word === 'max' || word === 'min') {
    cursor.expect('(');
    return P.extremum(
      token,
      word,
      cursor.list(() => expression(deeper(scope))),
    );
  }
  if (/^\.?\d/.test(word)) {
    const value = parseSize(word);
    return E.isRight(value) ? P.constant(token, toFraction(value.right)) : refuse(token, value.left);
  }
  if (word === 'sum') return P.term(token, { kind: 'sum' });
  if (/^l\d+$/.test(word)) return P.term(token, { kind: 'load', machine: machineOf(token, scope.machines) });
  if (scope.hasJob && /^(i|p\d*)$/.test(word)) return aboutJob(token, word);
  const named = scope.names.get(word);
  return named
    ? { ...named, token }
    : refuse(token, `expected a term such as l1, p or Sum, found ${describe(token)}`);
};

/** Operands with any of some signs between them, joined from the left. */
const chain =
  (
    signs: readonly string[],
    operand: (scope: Scope) => P.Phrase,
    join: (a: P.Phrase, sign: Token, b: P.Phrase) => P.Phrase,
  ) =>
  (scope: Scope): P.Phrase => {
    let phrase = operand(scope);
    for (let sign; (sign = scope.cursor.accept(...signs));) phrase = join(phrase, sign, operand(scope));
    return phrase;
  };

const product = chain(['*', '/'], atom, (a, sign, b) =>
  (sign.text === '*' ? P.multiply : P.divide)(a, sign, b),
);
const sum = chain(['+', '-'], product, (a, sign, b) =>
  P.add(a, sign.text === '+' ? b : P.negate(b.token, b)),
);
const comparison = chain(RELATIONS, sum, (a, sign, b) => P.compare(a, sign.text as Relation, b));

const negation = (scope: Scope): P.Phrase => {
  const not = scope.cursor.accept('not');
  return not ? P.deny(not, negation(deeper(scope))) : comparison(scope);
};

const conjunction = chain(['and'], negation, (a, _, b) => P.connect('and', a, b));

export const expression: (scope: Scope) => P.Phrase = chain(['or'], conjunction, (a, _, b) =>
  P.connect('or', a, b),
);
