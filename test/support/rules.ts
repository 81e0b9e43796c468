import fc from 'fast-check';
import { orThrow } from '../../spec/model/failure';
import { parseFraction } from '../../spec/model/fraction';
import { parseRule } from '../../spec/rule/parse';
import { algorithm } from './values';

export const rule = (...lines) => orThrow(parseRule(lines.join('\n')));

const oneOf = (...texts) => fc.constantFrom(...texts);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(' '));

const linesFor = (m) => {
  const machine = fc.integer({ min: 1, max: m });
  const load = machine.map((j) => `l${j}`);
  const share = oneOf('1/4', '1/3', '2/5', '1/2', '0.55', '3/5', '2/3').map((part) => `${part} * Sum`);
  const cap = joined(
    oneOf('1', '7/6', '5/4'),
    `* max(Sum / ${m}, p1,`,
    oneOf('p2 + p3', 'p3 + p4', 'min(2 * p, p2)'),
    ')',
  );
  const relation = oneOf('<=', '<', '>=', '>');
  const simple = fc.oneof(
    joined(load, '+ p', relation, fc.oneof(share, cap)),
    joined(load, oneOf('<=', '<', '>', '='), fc.oneof(load, share, oneOf('p', 'p1 - p'))),
    joined('p', relation, share),
    joined('i', oneOf('=', '<=', '>'), oneOf('1', '2', '3')),
  );
  const condition = fc.oneof(simple, simple, joined(simple, oneOf('and', 'or', 'and not'), simple));
  const target = fc.oneof(
    machine.map((j) => `M${j}`),
    oneOf('lightest', `lightest(M${m}, M1)`),
  );
  const fit = machine.chain((j) =>
    joined(`if l${j} + p`, oneOf('<=', '<'), fc.oneof(share, cap), `then M${j}`),
  );
  const guarded = fc.array(fc.oneof(fit, joined('if', condition, 'then', target)), {
    minLength: 1,
    maxLength: 3,
  });
  return fc
    .tuple(guarded, target)
    .map(([lines, last]) => `machines ${m}\n${lines.join('\nelse ')}\nelse ${last}\n`);
};

/** The text of a rule that uses any part of the language. */
export const ruleTexts = fc.oneof(linesFor(2), linesFor(3));

export const ruleOf = (id, machines?) => algorithm(id, machines).spec.rule;

export const ANY_LENGTH = { pattern: 'non-increasing' };

export const ratioGoal = (ratio, against = 'optimum', strict = false) => ({
  kind: 'ratio',
  against,
  ratio: orThrow(parseFraction(ratio)),
  strict,
});
