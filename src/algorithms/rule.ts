import { applyRule } from '../../spec/rule/meaning';
import type { Rule } from '../../spec/rule/syntax';
import { byLoadsAndSizes, type Fold } from './fold';

/** The fold of a user's rule. */
export const foldOfRule = (rule: Rule): Fold =>
  byLoadsAndSizes((loads, size, told, past) => applyRule(rule, { ...told, ...past, loads, size }).tied[0]);
