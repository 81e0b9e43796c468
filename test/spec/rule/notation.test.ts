/** Rules as papers print them. */
import { parseRule } from '../../../spec/rule/parse';
import { rule } from '../../support/rules';
import { failureOf } from '../../support/values';

const guarded = (condition) => `machines 2\nlet c = 3/2\nif ${condition} then M1\nelse M2`;
const meaning = (condition) => rule(guarded(condition)).lines[0].condition;

it.each([
  ['l1 + p ≤ 7/12 × Sum', 'l1 + p <= 7/12 * Sum'],
  ['l1 + p ⩽ 7/12·Sum', 'l1 + p <= 7/12 * Sum'],
  ['l1 + p <= 7/12 Sum', 'l1 + p <= 7/12 * Sum'],
  ['l1 − l2 ≥ −p ÷ 2', 'l1 - l2 >= -p / 2'],
  ['l1 ≠ l2', 'not l1 = l2'],
  ['i != 3 ∧ ¬ l1 == p ∨ p > l2', 'not i = 3 and not l1 = p or p > l2'],
  ['ℓ₁ + 2p < c max{p₁, p₂ + p₃}', 'l1 + 2 * p < c * max(p1, p2 + p3)'],
  ['p < 1/2(l1 + l2) / 3', 'p < 1/2 * (l1 + l2) / 3'],
  ['4/9 Sum ≤ l1 + p < 5/9 Sum', '4/9 * Sum <= l1 + p and l1 + p < 5/9 * Sum'],
  ['4 ≤ i ≤ 7', 'i >= 4 and i <= 7'],
])('%s is %s', (printed, plain) => expect(meaning(printed)).toEqual(meaning(plain)));

it('keeps a line as it was written, and reads the signs in knows and in targets', () => {
  const { knows, lines } = rule(
    'machines 2 knows sum, sizes at most 3/10 × Sum',
    'if p ≤ l1 then M₂ else M1',
  );
  expect([knows.mostShare.toFraction(), lines[0].text, lines[0].target]).toEqual([
    '3/10',
    'if p ≤ l1 then M₂',
    [2],
  ]);
});

it('does not take the next line for a factor of a constant', () =>
  expect(rule('machines 2 let c = 2', 'first where l < c p', 'else M2').lines).toHaveLength(3));

it.each([
  ['l1 + p <= 60% * Sum', 16, 'the sign "%" (U+0025) has no meaning in a rule'],
  ['l1 + p <= ½ Sum', 14, 'the sign "½" (U+00BD)'],
  ['l1 + p \\le Sum', 11, 'the sign "\\\\" (U+005C)'],
  ['l1 +\u200b p <= Sum', 8, '(U+200B)'],
  ['l1 + р <= Sum', 9, '(U+0440)'],
  ['p < 1/2 c Sum', 12, 'write "*" between two constants'],
  ['p < Sum / 2 c', 16, 'expected "then"'],
  ['p < 1 1/2 Sum', 8, 'a bare constant'],
  ['l1 ≠ l2 ≠ p', 12, 'expected "then"'],
  ['l1 + p <= 0,6 * Sum', 15, 'if "0,6" has a decimal comma, write 0.6'],
  ['l1 + p <= 1,5 * p1', 14, 'if "1,5" has a decimal comma, write 1.5'],
  ['l1 <= max(Sum * 0,6, p1)', 22, 'write 0.6'],
])('refuses %s at column %i: %s', (condition, column, cause) => {
  const { message } = failureOf(parseRule(guarded(condition)));
  expect(message).toContain(`line 3, column ${column}: `);
  expect(message).toContain(cause);
});

it('warns of a comma that could be a decimal comma, and reads it as a list, as stored rules need', () => {
  const { warnings, lines } = rule(guarded('p <= max(0,6 * Sum, p1)'));
  expect(warnings).toEqual([expect.stringMatching(/^line 3, column 14: "0,6" .* write 0\.6/)]);
  expect(lines[0].condition).toEqual(meaning('p <= max(0, 6 * Sum, p1)'));
});

it.each(['max(0, 6 * Sum)', 'max(Sum/2,2*p)', 'max(l1 - Sum/2,0)', 'max(p1,2*p) # 0,6\n'])(
  'does not warn of %s, which can mean one thing only',
  (term) => expect(rule(guarded(`p <= ${term}`)).warnings).toBeUndefined(),
);
