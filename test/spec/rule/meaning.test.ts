import { decimal } from '../../../spec/model/decimal';
import { applyRule } from '../../../spec/rule/meaning';
import { rule } from '../../support/rules';
import { sizes } from '../../support/values';

// The fourth of these jobs arrives.
const moment = {
  sum: decimal(30),
  loads: sizes('9 6 6'),
  size: decimal(5),
  index: 4,
  jobs: sizes('9 6 6 5 4'),
};
const isTrue = (condition) =>
  applyRule(
    rule('machines 3 let third = 1/3 let room = third * Sum - l1', `if ${condition} then M1 else M2`),
    moment,
  ).tied[0] === 1;

it.each([
  'l2 + p = 11/30 * Sum',
  'l1 - l2 - p = -Sum / 15',
  'l1 + 2 * p = 19/30 * Sum',
  '(l1 + p) * 2 = 28/30 * Sum',
  'Sum / 3 / 2 = p',
  '(1 + 1/2) * l2 = l1',
  '.5 * l2 = 0.10 * Sum',
  '5 * room = p',
  'max(l2, l1, p) = p1 and min(l2, p, l1) = p4',
  'p5 = 0 and p9 = 0',
  'l2 <= l3 and l2 >= l3 and l2 < l1 and l1 > l2',
  'i = 4 and i > 3 and i > -5 and 3 < i and 3 <= i and 5 > i and 5 >= i and 4 = i and 4 <= i and 4 >= i',
  'i = 4 or i = 1 and i = 2',
  'not i = 4 or i = 4',
])('%s is true', (condition) => expect(isTrue(condition)).toBe(true));

it.each([
  'l2 < l3',
  'l2 > l3',
  'l1 <= l2',
  'l2 >= l1',
  'l1 = l2',
  'l2 = l1',
  '4 < i',
  '4 > i',
  'i = 1 or i = 2',
  '(i = 4 or i = 1) and i = 2',
  'not (i = 1 or i = 4)',
])('%s is false', (condition) => expect(isTrue(condition)).toBe(false));

it('takes the first line that applies, and lists tied machines as they are named', () => {
  const lines = [
    'machines 3',
    'if i = 1 then M1',
    'if i > 1 then lightest(M1, M3, M2)',
    'if i > 2 then M1',
    'else M1',
  ];
  expect(applyRule(rule(...lines), moment)).toMatchObject({ line: { number: 3 }, tied: [3, 2] });
});
