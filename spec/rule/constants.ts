/** Gives a rule's `let` constants other values, by changing its text. */
import * as E from 'fp-ts/Either';
import { badInput, quote, type Result } from '../model/failure';
import { type Fraction, showFraction } from '../model/fraction';
import { parseRule } from './parse';
import type { Rule } from './syntax';

export type Constants = readonly (readonly [name: string, value: Fraction])[];

/** A comment, or a `let` whose whole value is one number or fraction. */
const COMMENT_OR_CONSTANT =
  /#.*|(\blet\s+(\w+)\s*=\s*)[\d.]+(?:\s*\/\s*[\d.]+)?(?=(?:\s|#.*\n)+(?:let|if|else|first|fullest)\b)/gi;

export const withConstants = (rule: Rule, constants: Constants): Result<Rule> => {
  const values = new Map(constants.map(([name, value]) => [name.toLowerCase(), value]));
  const names = [...rule.text.matchAll(COMMENT_OR_CONSTANT)].flatMap(
    ([, , name]) => name?.toLowerCase() ?? [],
  );
  const unknown = [...values.keys()].find((name) => !names.includes(name));
  if (values.size < constants.length) return E.left(badInput('a constant is given twice'));
  if (unknown !== undefined) {
    const others = names.length > 0 ? `its constants are ${names.join(', ')}` : 'write one as "let t = 7/12"';
    return E.left(badInput(`the rule has no constant ${quote(unknown)}; ${others}`));
  }
  return parseRule(
    rule.text.replace(COMMENT_OR_CONSTANT, (whole, start?: string, name?: string) => {
      const value = values.get(name?.toLowerCase() ?? '');
      return value ? `${start}${showFraction(value)}` : whole;
    }),
  );
};
