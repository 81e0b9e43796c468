/** A rule statement as a certificate writes it, and as English. */
import * as E from 'fp-ts/Either';
import * as t from 'io-ts';
import { closed, decode, FractionText, fromText, wholeBetween } from '../../spec/model/codec';
import { at, badInput, type Result } from '../../spec/model/failure';
import { showFraction } from '../../spec/model/fraction';
import { DECREASING_AND_SUM, sameKnowledge } from '../../spec/model/knowledge';
import { LIMITS } from '../../spec/model/limits';
import { parseRule } from '../../spec/rule/parse';
import type { RuleStatement, Scope } from './statement';

const JobCount = wholeBetween(1, LIMITS.certificateJobs);

const common = {
  rule: fromText('a rule', parseRule),
  scope: closed(
    { pattern: t.keyof({ 'non-increasing': null, equal: null, decreasing: null }) },
    { leastJobs: JobCount, jobs: JobCount, leastShare: FractionText },
  ),
};
const against = t.keyof({ paper: null, optimum: null });
const OfRatio = closed({
  ...common,
  goal: closed({ kind: t.literal('ratio'), against, ratio: FractionText, strict: t.boolean }),
});
const OfInvariant = closed({
  ...common,
  goal: closed({ kind: t.literal('invariant'), always: t.string }, { atEnd: t.string }),
});
const HasInvariant = t.type({ goal: t.type({ kind: t.literal('invariant') }) });

export const decodeRuleStatement = (json: unknown): Result<RuleStatement> =>
  E.flatMap(
    E.mapLeft(at('statement'))(decode<RuleStatement>(HasInvariant.is(json) ? OfInvariant : OfRatio, json)),
    (statement) =>
      statement.scope.jobs !== undefined && statement.scope.leastJobs !== undefined
        ? E.left(badInput('statement: scope has both jobs and leastJobs'))
        : sameKnowledge(statement.rule.knows, DECREASING_AND_SUM)
          ? E.right(statement)
          : E.left(badInput('statement: the rule must know decreasing, sum')),
  );

const SIZES = { 'non-increasing': 'non-increasing', equal: 'equal', decreasing: 'strictly decreasing' };

export const describeScope = ({ pattern, leastJobs, jobs, leastShare }: Scope): string =>
  `${jobs ?? (leastJobs ? `${leastJobs} or more` : 'any number of')} ${SIZES[pattern]} real sizes` +
  (leastShare ? `, each at least ${showFraction(leastShare)} of Sum` : '');

const DENOMINATOR = { paper: 'max(Sum/m, largest job)', optimum: 'the optimum' };

/** On one line and without comments, so that a condition's text cannot pass for part of the sentence. */
const plain = (text: string): string =>
  text
    .replace(/#[^\r\n]*/g, '')
    .replace(/\s+/g, ' ')
    .trim();

export const describeRuleStatement = ({ rule, scope, goal }: RuleStatement): string =>
  `Under the rule "${plain(rule.text)}", for ${describeScope(scope)}, ` +
  (goal.kind === 'ratio'
    ? `the makespan is ${goal.strict ? 'below' : 'at most'} ${showFraction(goal.ratio)} times ${DENOMINATOR[goal.against]}` +
      (goal.strict ? ' unless Sum is 0.' : '.')
    : `"${plain(goal.always)}" holds at every step${goal.atEnd === undefined ? '' : `, and "${plain(goal.atEnd)}" at the end`}.`);
