import { all, any, atMost, below } from '../../proofs/kernel/formula';
import { checkRefutation } from '../../proofs/kernel/refutation';

const [x, y] = ['x', 'y'];
const formula = all(atMost(x, y), atMost(y, x), below(x, y), any(below(y, x), below(x, y)));

it.each([['1:1 2:1'], ['1 2'], ['1,2:7'], ['1:25 2:25'], [[3, '0:1 4:1', '1:1 4:1']]])(
  'accepts %j',
  (refutation) => expect(() => checkRefutation(formula, refutation, 'here')).not.toThrow(),
);

it('refutes a choice among no cases by its one fact', () =>
  expect(() => checkRefutation(any(), '0:1', 'here')).not.toThrow());

it.each([
  ['0:1 1:1', 'has no strict inequality'],
  ['1:1 2:2', 'is no contradiction'],
  ['0:1 1:1 2:0', 'is not fact:multiplier'],
  ['0:-1 2:1', 'is not fact:multiplier'],
  ['-3:1 2:1', 'is not fact:multiplier'],
  ['1:1x 2:1', 'is not fact:multiplier'],
  ['1,,2', 'is not fact:multiplier'],
  ['1,2,2', 'is no contradiction'],
  ['', 'is not fact:multiplier'],
  ['3:1', 'there is no fact 3'],
  ['0:1 4:1', 'there is no fact 4'],
  [[2], 'expected a sum of facts, or a choice'],
  [['3', '0:1 4:1', '1:1 4:1'], 'expected a sum of facts, or a choice'],
  [[], 'expected a sum of facts, or a choice'],
  [3, 'expected a sum of facts, or a choice'],
  [[3, '0:1 4:1'], '1 of the 2 cases'],
  [[3, '0:1 4:1', '0:1 4:1'], 'is no contradiction'],
])('refuses %j: %s', (refutation, cause) =>
  expect(() => checkRefutation(formula, refutation, 'here')).toThrow(new RegExp(`^here: .*${cause}`)),
);
