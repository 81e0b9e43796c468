/** The words that come with knowledge, and first fit and best fit in one line. */
import fc from 'fast-check';
import { decimal } from '../../../spec/model/decimal';
import { orThrow } from '../../../spec/model/failure';
import { parseRule } from '../../../spec/rule/parse';
import { algorithmOfRule } from '../../../src/algorithms/catalogue';
import { scheduleJobs } from '../../../src/search/schedule';
import { rule } from '../../support/rules';
import { failureOf, sizes } from '../../support/values';

const machinesOf = (text, jobs, told?) =>
  orThrow(scheduleJobs(orThrow(algorithmOfRule('rule', rule(text))), jobs, told)).assignment.join('');

it.each([
  ['max', 'p = Max', '1 3 2 3', '2121'],
  ['max', 'seen', '1 3 2 3', '2211'],
  ['max', 'seen', '0 0', '21'],
  ['optimum', '2 * p = Opt', '3 3 2 2 2', '11222'],
  ['sizes within 3', 'p = 2 * Least', '4 2 6 4', '1221'],
  ['nothing', 'p = q1', '2 1 3 3 0', '12112'],
  ['nothing', 'q2 = 0', '2 0 1', '112'],
  ['nothing', 'p = q9', '9 9 9 9 9 9 9 9 5 4 6 7', '222222221211'],
])('with %s known, "%s" on %s gives %s', (knows, condition, jobs, machines) =>
  expect(machinesOf(`machines 2 knows ${knows} if ${condition} then M1 else M2`, sizes(jobs))).toBe(machines),
);

it('is told a Least that no job has, if one is given', () => {
  const text = 'machines 2 knows sizes within 3 if p = 2 * Least then M1 else M2';
  expect(machinesOf(text, sizes('2 3'), { least: decimal(1) })).toBe('12');
});

it.each([
  ['nothing', 'p < Sum', 'knows sum'],
  ['sum', 'p < Max', 'knows max'],
  ['sum', 'seen', 'knows max'],
  ['max', 'p < Opt', 'knows optimum'],
  ['optimum', 'p < Least', 'knows sizes within'],
  ['sum', 'l < p', 'only after "first where"'],
  ['sum, total', 'p < Sum', '"total" is not a kind of knowledge'],
])('with %s known, "%s" is refused: %s', (knows, condition, cause) =>
  expect(failureOf(parseRule(`machines 2 knows ${knows} if ${condition} then M1 else M2`)).message).toContain(
    cause,
  ),
);

it.each(['opt', 'least', 'seen', 'knows', 'first', 'fullest', 'where', 'l', 'q1'])(
  'a rule that names something "%s" keeps its meaning',
  (name) =>
    expect(
      rule(`machines 2 let ${name} = Sum / 2 if l1 + p <= ${name} then M1 else M2`).lines[0].condition,
    ).toEqual(rule('machines 2 if l1 + p <= Sum / 2 then M1 else M2').lines[0].condition),
);

it.each([
  ['first', [1, 2, 3], (fitting) => fitting],
  ['first (M3, M1)', [3, 1], (fitting) => fitting],
  ['fullest', [1, 2, 3], (fitting, loads) => fitting.sort((a, b) => loads[b] - loads[a])],
  ['fullest (M3, M2)', [3, 2], (fitting, loads) => fitting.sort((a, b) => loads[b] - loads[a])],
])('"%s where" chooses as a plain loop does', (target, candidates, ranked) =>
  fc.assert(
    fc.property(fc.array(fc.nat(5), { minLength: 1 }), (jobs) => {
      const loads = [0, 0, 0, 0];
      const sum = jobs.reduce((a, b) => a + b);
      const expected = jobs.map((p) => {
        const fitting = candidates.filter((j) => 3 * (loads[j] + p) <= sum);
        const [machine = 2] = ranked(fitting, loads);
        loads[machine] += p;
        return machine;
      });
      const text = `machines 3 knows sum ${target} where l + p <= Sum / 3 else M2`;
      expect(machinesOf(text, jobs.map(decimal))).toBe(expected.join(''));
    }),
  ),
);
