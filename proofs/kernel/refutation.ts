import { checkFailed, quote, raise } from '../../spec/model/failure';
import { combine, type Form, type Formula } from './formula';

/**
 * Shows that a formula has no solution. Its facts and choices are numbered from 0.
 * - `"3:2 7:1"` adds twice fact 3 to fact 7, and gets a contradiction.
 * - `[5, a, b]` refutes each case of choice 5. A case is appended to the formula, and numbered on from its end.
 */
export type Refutation = string | readonly (number | Refutation)[];

export const reject = (place: string, cause: string): never => raise(checkFailed(`${place}: ${cause}`));

const SUMMAND = /^(\d{1,9}):([1-9]\d{0,9999})$/;

/** The sum is > 0 if one of its facts is strict, yet ≤ 0 if it has no positive coefficient (Motzkin). */
const checkSum = (known: Formula, sum: string, place: string): void => {
  let strict = false;
  const parts = sum.split(' ').map((summand): [bigint, Form] => {
    const [, index, multiplier] =
      SUMMAND.exec(summand) ?? reject(place, `${quote(summand)} is not fact:multiplier`);
    const fact = known.at(Number(index));
    if (fact?.kind !== 'fact') return reject(place, `there is no fact ${index}`);
    strict ||= fact.strict;
    return [BigInt(multiplier), fact.form];
  });
  if (!strict) reject(place, `the sum ${quote(sum)} has no strict inequality`);
  if (combine(parts).some((coefficient) => coefficient > 0n))
    reject(place, `the sum ${quote(sum)} is no contradiction`);
};

export const checkRefutation = (known: Formula, refutation: unknown, place: string): void => {
  if (typeof refutation === 'string') return checkSum(known, refutation, place);
  const [index, ...given]: readonly unknown[] = Array.isArray(refutation) ? (refutation as unknown[]) : [];
  const choice = typeof index === 'number' ? known[index] : undefined;
  if (choice?.kind !== 'choice') return reject(place, 'expected a sum of facts, or a choice and its cases');
  const cases = choice.cases();
  if (given.length !== cases.length)
    reject(place, `${given.length} of the ${cases.length} cases of a choice are given`);
  cases.forEach((formula, k) => checkRefutation(known.concat(formula), given[k], place));
};
