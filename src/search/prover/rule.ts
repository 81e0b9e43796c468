import * as E from 'fp-ts/Either';
import { badInput, limitReached, type Result } from '../../../spec/model/failure';
import { LIMITS } from '../../../spec/model/limits';
import type { Rule } from '../../../spec/rule/syntax';
import type { Algorithm } from '../../algorithms/catalogue';

/** The rule of an algorithm, if a proof about non-increasing sizes would cover all that the algorithm admits. */
export const provableRule = ({ id, knows, spec: { rule } }: Algorithm): Result<Rule> => {
  if (knows.pattern === 'any')
    return E.left(
      badInput(
        `${id} takes jobs in any order, and the prover covers only sizes that never rise; try enumerate`,
      ),
    );
  if (rule?.knows.pattern === 'any') return E.left(badInput(`${id} takes jobs in any order; try enumerate`));
  if (rule === undefined) return E.left(badInput(`${id} is not stated in the rule language; try enumerate`));
  return rule.machines > LIMITS.ruleMachines
    ? E.left(
        limitReached(`${rule.machines} machines are more than the prover's limit of ${LIMITS.ruleMachines}`),
      )
    : E.right(rule);
};
