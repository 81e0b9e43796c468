import { decimal } from '../../../spec/model/decimal';
import { orThrow } from '../../../spec/model/failure';
import { LIMITS } from '../../../spec/model/limits';
import { holds } from '../../../spec/rule/meaning';
import { parseLoadCondition, parseRule } from '../../../spec/rule/parse';
import { Cursor } from '../../../spec/rule/tokens';
import { rule } from '../../support/rules';
import { failureOf, sizes } from '../../support/values';

test.each(['not l1 > l2', 'l1 > 0', 'l1 = .25 * Sum'])('%s holds at loads 1 and 3', (text) => {
  expect(holds(orThrow(parseLoadCondition(text, 2)), { sum: decimal(4), loads: sizes('1 3') })).toBe(true);
});

test('a constant is bare on the left of a sum too', () => {
  expect(failureOf(parseLoadCondition('1 + l1 <= Sum', 2)).message).toMatch(/column 1: a bare constant/);
});

test.each([
  ['not', (name) => `not ${name}`, LIMITS.ruleOperations],
  ['and', (name) => `${name} and i = 1`, LIMITS.ruleOperations / 2],
])('a chain of names cannot take "%s" past the limit on operations', (_, wrap, length) => {
  const chain = (links) => [
    'machines 2 let c0 = i = 1',
    ...Array.from({ length: links }, (__, k) => `let c${k + 1} = ${wrap(`c${k}`)}`),
    'else M1',
  ];
  expect(parseRule(chain(length - 1).join('\n'))._tag).toBe('Right');
  expect(failureOf(parseRule(chain(length).join('\n'))).message).toMatch(/limit of \d+ operations/);
});

test('a line that is broken between two words keeps them apart', () => {
  expect(rule('machines 2', 'else', 'M1').lines[0].text).toBe('else M1');
});

test('reading on at the end of the text gives the end again', () => {
  const cursor = new Cursor('a');
  expect([cursor.take(), cursor.take(), cursor.take()].map(({ text }) => text)).toEqual(['a', '', '']);
});
