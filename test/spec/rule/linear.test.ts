import fc from 'fast-check';
import { decimal } from '../../../spec/model/decimal';
import { orThrow } from '../../../spec/model/failure';
import { signOfDifference } from '../../../spec/rule/linear';
import { holds } from '../../../spec/rule/meaning';
import { parseLoadCondition } from '../../../spec/rule/parse';

const { term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('l1', 'l2', 'Sum', '0'),
    fc
      .tuple(tie('term'), fc.constantFrom('+', '-'), fc.constantFrom('l1', 'max(l2, Sum / 2)'))
      .map((parts) => `(${parts.join(' ')})`),
    fc.tuple(fc.constantFrom('2/3', '-5/4', '3', '1/6'), tie('term')).map((parts) => parts.join(' * ')),
    fc.tuple(fc.constantFrom('max', 'min'), tie('term'), tie('term')).map(([f, a, b]) => `${f}(${a}, ${b})`),
  ),
}));

const PICK = { max: (a, b) => (b > a ? b : a), min: (a, b) => (b < a ? b : a) };

/** `values` are Sum, l1 and l2. */
const valueOf = (piece, values) =>
  piece.kind === 'linear'
    ? piece.parts.reduce((sum, [coefficient, { machine = 0 }]) => sum + coefficient * values[machine], 0n)
    : piece.pieces.map((part) => valueOf(part, values)).reduce(PICK[piece.kind]);

const compared = (text) => orThrow(parseLoadCondition(text, 2));

test('the linear pieces of a comparison have the sign that its meaning gives it', () => {
  const points = fc.array(fc.bigInt({ min: 0n, max: 6n }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(term, term, points, (left, right, values) => {
      const condition = compared(`${left} = ${right}`);
      const sign = valueOf(signOfDifference(condition.left, condition.right), values);
      const [sum, ...loads] = values.map((value) => decimal(value));
      return holds({ ...condition, relation: sign < 0n ? '<' : sign > 0n ? '>' : '=' }, { sum, loads });
    }),
    { numRuns: 300 },
  );
});

test('a piece is scaled by the least number that makes it whole', () => {
  const { left, right } = compared('l1 / 4 + l2 / 6 <= 5/12 * Sum');
  expect(signOfDifference(left, right).parts.map(([coefficient]) => coefficient)).toEqual([3n, 2n, -5n]);
});
