import type { Amounts } from '../../spec/model/knowledge';
import { applyRule, NO_JOBS, recollect, type Recollection } from '../../spec/rule/meaning';
import type { Rule } from '../../spec/rule/syntax';
import { type Fold, place } from './fold';

/** The fold of a user's rule. */
export const foldOfRule = (rule: Rule): Fold<{ readonly told: Amounts; readonly past: Recollection }> => ({
  remember: (told) => ({ told, past: NO_JOBS }),
  step: (state, p) => {
    const { told } = state.memory;
    const past = recollect(state.memory.past, p, told);
    const { tied } = applyRule(rule, { ...told, ...past, loads: state.loads, size: p });
    return place(state, p, tied[0], { told, past });
  },
});
