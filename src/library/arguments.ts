/** What callers hand to the library. They may be plain JavaScript, so nothing rests on the declared types. */
import * as E from 'fp-ts/Either';
import * as t from 'io-ts';
import { closed, decode, wholeBetween } from '../../spec/model/codec';
import { type Decimal, parseSize } from '../../spec/model/decimal';
import { badInput, limitReached, orThrow, orThrowAt, raise, type Result } from '../../spec/model/failure';
import { LIMITS } from '../../spec/model/limits';
import { parseRule } from '../../spec/rule/parse';
import { type Algorithm, algorithmOfRule } from '../algorithms/catalogue';
import { loadAlgorithm } from '../host/node';

/** Decimal text, or a whole number. Any other `number` has been rounded already, and is refused. */
export type Size = string | bigint | number;

/** An id, the path of a rule file, or the text of a rule. */
export type AlgorithmName = string | { readonly rule: string };

const readSize = (value: unknown): Result<Decimal> =>
  typeof value === 'string' || typeof value === 'bigint' || Number.isSafeInteger(value)
    ? parseSize(String(value))
    : E.left(badInput('expected a whole number, or a decimal as text, such as "0.1"'));

export const sizeOf = (place: string, value: unknown): Decimal => orThrowAt(place, readSize(value));

export const jobsOf = (values: unknown): readonly Decimal[] => {
  if (!Array.isArray(values) || values.length === 0)
    return raise(badInput('jobs: expected a list of one or more sizes'));
  if (values.length > LIMITS.jobs) raise(limitReached(`jobs: more than the limit of ${LIMITS.jobs}`));
  return Array.from(values, (value, k) => sizeOf(`job ${k + 1}`, value));
};

export const Machines = wholeBetween(1, LIMITS.machines);
export const Seconds = t.refinement(t.number, (seconds) => seconds > 0, 'a positive number of seconds');

export const decoded = <A>(place: string, codec: t.Decoder<unknown, A>, value: unknown): A =>
  orThrowAt(place, decode(codec, value));

export const optionsOf = <P extends t.Props>(known: P, options: unknown): t.TypeOfPartialProps<P> =>
  decoded('options', closed({}, known), options);

const RuleText = t.type({ rule: t.string });

export const algorithmOf = (name: unknown, machines?: number): Algorithm => {
  if (typeof name === 'string') return orThrow(loadAlgorithm(name, machines));
  if (!RuleText.is(name))
    return raise(badInput('algorithm: expected an id, the path of a rule file, or { rule: text }'));
  const rule = orThrow(parseRule(name.rule));
  rule.warnings?.forEach((warning) => console.warn(`semionline: the rule: ${warning}`));
  return orThrow(algorithmOfRule('the rule', rule, machines));
};
