import type { Decimal } from '../../spec/model/decimal';
import { applyRule } from '../../spec/rule/meaning';
import { REMEMBERED_JOBS, type Rule } from '../../spec/rule/syntax';
import { type Fold, place } from './fold';

/** The fold of a user's rule. */
export const foldOfRule = (
  rule: Rule,
): Fold<{ readonly sum: Decimal; readonly jobs: readonly Decimal[] }> => ({
  remember: ({ sum }) => ({ sum, jobs: [] }),
  step: (state, p) => {
    const { sum, jobs: before } = state.memory;
    const jobs = state.placed < REMEMBERED_JOBS ? [...before, p] : before;
    const { tied } = applyRule(rule, { sum, loads: state.loads, size: p, index: state.placed + 1, jobs });
    return place(state, p, tied[0], { sum, jobs });
  },
});
