import { checkFailed, quote, raise } from '../../spec/model/failure';
import { coefficientsOf, type Form, type Formula, slackOf } from './formula';
import type { Case, Named } from './naming';

/**
 * Shows that a formula has no solution. Its facts and choices are numbered from 0.
 * - `"3,4:2 7"` adds twice fact 3 and twice fact 4 to fact 7, and gets a contradiction.
 * - `[5, a, b]` refutes each case of choice 5. A case is appended to the formula, and numbered on from its end.
 * - `[step, a, b]` does the same for the cases of one of the steps in steps.ts.
 */
export type Refutation = string | readonly (number | object | Refutation)[];

/** The cases of a step, given the jobs that are named so far. */
export type Steps = (step: unknown, named: readonly Named[], place: string) => readonly Case[];

export const reject = (place: string, cause: string): never => raise(checkFailed(`${place}: ${cause}`));

const SUMMAND = /^(\d{1,9}(?:,\d{1,9}){0,999})(?::([1-9]\d{0,9999}))?$/;

/** The number of each fact of a sum, and its multiplier. */
export const summandsOf = (sum: string, place: string): readonly (readonly [number, bigint])[] =>
  sum.split(' ').flatMap((summand) => {
    const [, facts, multiplier = '1'] =
      SUMMAND.exec(summand) ?? reject(place, `${quote(summand)} is not fact:multiplier`);
    return facts.split(',').map((index) => [Number(index), BigInt(multiplier)] as const);
  });

/** The sum is > 0 if one of its facts is strict, yet ≤ 0 if it has no positive coefficient (Motzkin). */
const checkSum = (known: Formula, sum: string, place: string): void => {
  let strict = false;
  const parts = summandsOf(sum, place).map(([index, multiplier]): [bigint, Form] => {
    const fact = known.at(index);
    if (fact?.kind !== 'fact') return reject(place, `there is no fact ${index}`);
    strict ||= fact.strict;
    return [multiplier, slackOf(fact)];
  });
  if (!strict) reject(place, `the sum ${quote(sum)} has no strict inequality`);
  if ([...coefficientsOf(parts).values()].some((coefficient) => coefficient > 0n))
    reject(place, `the sum ${quote(sum)} is no contradiction`);
};

/** The cases of a choice, given by its number, or of a step. */
export const casesOf = (
  known: Formula,
  named: readonly Named[],
  step: unknown,
  place: string,
  steps?: Steps,
): readonly Case[] => {
  const choice = typeof step === 'number' ? known[step] : undefined;
  if (choice?.kind === 'choice') return choice.cases().map((facts) => ({ facts, named }));
  return steps && step !== undefined && typeof step !== 'number'
    ? steps(step, named, place)
    : reject(place, 'expected a sum of facts, or a choice and its cases');
};

export const checkRefutation = (
  known: Formula,
  refutation: unknown,
  place: string,
  steps?: Steps,
  named: readonly Named[] = [],
): void => {
  if (typeof refutation === 'string') return checkSum(known, refutation, place);
  const [step, ...given]: readonly unknown[] = Array.isArray(refutation) ? (refutation as unknown[]) : [];
  const cases = casesOf(known, named, step, place, steps);
  if (given.length !== cases.length)
    reject(place, `${given.length} of the ${cases.length} cases of a choice are given`);
  cases.forEach((one, k) => checkRefutation(known.concat(one.facts), given[k], place, steps, one.named));
};
