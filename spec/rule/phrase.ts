/** What a piece of a rule can be, and which pieces may be joined. This is where a rule is kept linear. */
import { limitReached } from '../model/failure';
import { type Fraction, fraction } from '../model/fraction';
import { LIMITS } from '../model/limits';
import type { Condition, Relation, Term } from './syntax';
import { refuse, type Token } from './tokens';

interface Measured {
  readonly token: Token;
  readonly operations: number;
  readonly pieces: number;
}
export type TermPhrase = Measured & { readonly kind: 'term'; readonly term: Term };
export type ConditionPhrase = Measured & { readonly kind: 'condition'; readonly condition: Condition };
export type Phrase =
  | TermPhrase
  | ConditionPhrase
  | { readonly kind: 'constant'; readonly token: Token; readonly value: Fraction }
  | { readonly kind: 'index'; readonly token: Token };

const measure = (token: Token, parts: readonly Measured[], pieces: number): Measured => {
  const operations = parts.reduce((count, part) => count + part.operations, 1);
  if (operations > LIMITS.ruleOperations)
    refuse(token, limitReached(`more than the limit of ${LIMITS.ruleOperations} operations`));
  if (pieces > LIMITS.rulePieces)
    refuse(token, limitReached(`more than the limit of ${LIMITS.rulePieces} linear pieces`));
  return { token, operations, pieces };
};

export const term = (token: Token, value: Term, parts: readonly Measured[] = [], pieces = 1): TermPhrase => ({
  kind: 'term',
  term: value,
  ...measure(token, parts, pieces),
});

const condition = (token: Token, value: Condition, parts: readonly Measured[], pieces: number): Phrase => ({
  kind: 'condition',
  condition: value,
  ...measure(token, parts, pieces),
});

export const seen = (token: Token): Phrase => condition(token, { kind: 'seen' }, [], 1);

const LONGEST = 10n ** BigInt(LIMITS.digits);

export const constant = (token: Token, value: Fraction): Phrase =>
  value.n < LONGEST && value.d < LONGEST
    ? { kind: 'constant', token, value }
    : refuse(token, limitReached(`a constant of more than the limit of ${LIMITS.digits} digits`));

const asTerm = (phrase: Phrase): TermPhrase => {
  if (phrase.kind === 'term') return phrase;
  if (phrase.kind === 'index') return refuse(phrase.token, '"i" can only be compared with a whole number');
  if (phrase.kind === 'condition') return refuse(phrase.token, 'expected a term, found a condition');
  // Zero is the one constant that is the same at every scale.
  return phrase.value.n === 0n
    ? term(phrase.token, { kind: 'times', factor: phrase.value, term: { kind: 'sum' } })
    : refuse(phrase.token, 'a bare constant: multiply it by Sum, a load or a size, as in 1/3 * Sum');
};

export const asCondition = (phrase: Phrase): ConditionPhrase =>
  phrase.kind === 'condition'
    ? phrase
    : refuse(phrase.token, 'expected a condition, such as l1 + p <= Sum / 2');

export const scale = (token: Token, factor: Fraction, phrase: Phrase): Phrase => {
  if (phrase.kind === 'constant') return constant(token, phrase.value.mul(factor));
  const part = asTerm(phrase);
  return term(token, { kind: 'times', factor, term: part.term }, [part], part.pieces);
};

export const negate = (token: Token, phrase: Phrase): Phrase => scale(token, fraction(-1), phrase);

export const add = (a: Phrase, b: Phrase): Phrase => {
  if (a.kind === 'constant' && b.kind === 'constant') return constant(a.token, a.value.add(b.value));
  const [left, right] = [asTerm(a), asTerm(b)];
  return term(
    a.token,
    { kind: 'plus', left: left.term, right: right.term },
    [left, right],
    left.pieces * right.pieces,
  );
};

export const multiply = (a: Phrase, sign: Token, b: Phrase): Phrase => {
  if (a.kind === 'constant') return scale(a.token, a.value, b);
  if (b.kind === 'constant') return scale(a.token, b.value, a);
  return refuse(sign, 'a non-linear term: one side of "*" must be a constant');
};

export const divide = (a: Phrase, sign: Token, b: Phrase): Phrase => {
  if (b.kind !== 'constant') return refuse(sign, 'a non-linear term: "/" must be followed by a constant');
  return b.value.n === 0n ? refuse(sign, 'division by zero') : scale(a.token, b.value.inverse(), a);
};

export const extremum = (token: Token, kind: 'max' | 'min', phrases: readonly Phrase[]): Phrase => {
  const parts = phrases.map(asTerm);
  const pieces = parts.reduce((count, part) => count + part.pieces, 0);
  return term(token, { kind, terms: parts.map((part) => part.term) }, parts, pieces);
};

const MIRRORED: Readonly<Record<Relation, Relation>> = {
  '<=': '>=',
  '<': '>',
  '>=': '<=',
  '>': '<',
  '=': '=',
};

export const compare = (a: Phrase, relation: Relation, b: Phrase): Phrase => {
  if (a.kind === 'index')
    return b.kind === 'constant' && b.value.d === 1n
      ? condition(a.token, { kind: 'index', relation, number: Number(b.value.s * b.value.n) }, [], 1)
      : refuse(b.token, '"i" can only be compared with a whole number');
  if (b.kind === 'index') return compare(b, MIRRORED[relation], a);
  const [left, right] = [asTerm(a), asTerm(b)];
  const value: Condition = { kind: 'compare', left: left.term, relation, right: right.term };
  return condition(a.token, value, [left, right], left.pieces * right.pieces);
};

export const connect = (kind: 'and' | 'or', a: Phrase, b: Phrase): Phrase => {
  const [left, right] = [asCondition(a), asCondition(b)];
  const value: Condition = { kind, left: left.condition, right: right.condition };
  return condition(a.token, value, [left, right], left.pieces + right.pieces);
};

export const deny = (token: Token, phrase: Phrase): Phrase => {
  const part = asCondition(phrase);
  return condition(token, { kind: 'not', condition: part.condition }, [part], part.pieces);
};
