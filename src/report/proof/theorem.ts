/** The statement of a rule's theorem, and the words with which its proof opens. */
import { describeScope } from '../../../proofs/kernel/rule-statement';
import type { RatioGoal, RuleStatement } from '../../../proofs/kernel/statement';
import { showFraction } from '../../../spec/model/fraction';
import { allMachines } from '../../../spec/model/schedule';
import type { Rule } from '../../../spec/rule/syntax';
import { plainText, tokenLines, tokensOf } from '../rule-source';
import { type Block, paragraph, type Prose } from './document';
import { denominatorName, listed } from './notation';

const boundOf = (statement: RuleStatement, { ratio }: RatioGoal): Prose =>
  `$${ratio.equals(1) ? '' : `${showFraction(ratio)} `}${denominatorName(statement)}$`;

/** The amounts that the theorem, the rule or the proof may speak of. */
export const amountsSentence = ({ rule, goal }: RuleStatement): Prose => {
  const against = goal.kind === 'ratio' ? goal.against : undefined;
  return `Here ${listed([
    '$Sum$ is the total size',
    ...(rule.knows.max ? ['$Max$ is the largest size'] : []),
    ...(against === 'optimum' || rule.knows.optimum ? ['$Opt$ is the makespan of a best schedule'] : []),
    ...(against === 'paper' ? [`$D$ is the larger of $Sum/${rule.machines}$ and the largest size`] : []),
  ])}.`;
};

const quoted = (condition: string): string => `"${plainText(tokensOf(condition))}"`;

const claimOf = (statement: RuleStatement): Prose => {
  const { goal } = statement;
  if (goal.kind === 'ratio')
    return goal.strict
      ? `every load below ${boundOf(statement, goal)}, unless $Sum = 0$`
      : `every load at most ${boundOf(statement, goal)}`;
  return `${quoted(goal.always)} true at every step${goal.atEnd === undefined ? '' : `, and ends with ${quoted(goal.atEnd)}`}`;
};

const numberedLines = ({ text }: Rule): readonly string[] => {
  const lines = tokenLines(text);
  const width = String(lines[lines.length - 1][0].line).length;
  return lines.map((tokens) => `${String(tokens[0].line).padStart(width)}  ${plainText(tokens)}`);
};

export const theoremOf = (statement: RuleStatement): readonly Block[] => [
  paragraph(
    `For ${describeScope(statement.scope)}, the rule below keeps ${claimOf(statement)}. ${amountsSentence(statement)}`,
    'Theorem.',
  ),
  { kind: 'listing', lines: numberedLines(statement.rule) },
];

/** Each kind of variable that only some proofs have, with its meaning. */
const NOTATION: readonly (readonly [pattern: RegExp, meaning: Prose])[] = [
  [/\bp\d/, '$p1, p2, …$ for the sizes in order of arrival'],
  [/\bl\d+\(/, '$l1(y), l2(y), …$ for the loads that a job $y$ finds'],
  [/\bL\d/, '$L1, L2, …$ for the final loads'],
  [
    /\b[qr]\d+(?![\d(])/,
    '$r1 ≥ r2 ≥ …$ and $q1 ≥ q2 ≥ …$ for the largest sizes just before and just after the culprit',
  ],
  [
    /\b[qr]\d+\(/,
    '$r1(y) ≥ r2(y) ≥ …$ and $q1(y) ≥ q2(y) ≥ …$ for the largest sizes just before and just after a job $y$',
  ],
  [/\bQ\d/, '$Q1 ≥ Q2 ≥ …$ for the largest sizes of all'],
];

/** How to read the proof. `facts` are the inequalities that it states. */
export const conventionsOf = (facts: readonly string[]): Prose => {
  const used = NOTATION.filter(([pattern]) => facts.some((fact) => pattern.test(fact)));
  return (
    (used.length > 0 ? `Write ${listed(used.map(([, meaning]) => meaning))}. ` : '') +
    'No amount is negative. Each case adds up multiples of inequalities to a contradiction.'
  );
};

export const culpritSentence = (statement: RuleStatement): Prose => {
  const { rule, goal } = statement;
  const loads = allMachines(rule.machines).map((machine) => `l${machine}`);
  const breaks =
    goal.kind === 'ratio'
      ? `take a load ${goal.strict ? 'up to' : 'above'} ${boundOf(statement, goal)}`
      : 'make the condition false';
  return (
    `Suppose that some job, the culprit, is the first to ${breaks}. ` +
    `Let $x$ be its size and $${loads.length > 4 ? `l1, …, l${loads.length}` : loads.join(', ')}$ the loads that it finds.`
  );
};
