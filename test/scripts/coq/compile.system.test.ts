import { CLAIMS } from '../../../spec/claims/claims';
import { COQ_FOLDER } from '../../../spec/claims/coq';
import { orThrow } from '../../../spec/model/failure';
import { parseRule } from '../../../spec/rule/parse';
import { algorithmOfRule } from '../../../src/algorithms/catalogue';
import { packagePath } from '../../../src/node/package';
import { citationChecks } from '../../../src/scripts/coq/claims';
import { compile } from '../../../src/scripts/coq/compile';
import { ruleDefinition } from '../../../src/scripts/coq/rules';
import { readSources } from '../../../src/scripts/coq/sources';
import { vectorCheck } from '../../../src/scripts/coq/vectors';
import { vectorsOf } from '../../../src/oracle/vectors';

const shipped = readSources(packagePath(COQ_FOLDER));

/** The shipped files and the further lines as one file, since Coq takes a second to start. */
const joined = (paths, ...lines) =>
  [...paths.map((path) => shipped[path].replace(/^From Semionline .*$/gm, '')), ...lines, ''].join('\n');

const RULES = ['Model.v', 'Language.v', 'Generated/Rules.v'];

const compiling = (sources) => () => compile(sources, () => {});

test('files are compiled in the order of their imports', () => {
  const order = [];
  compile(
    {
      'A.v': 'From Semionline Require Import Lemmas.B.\nTheorem a : 1 = 1. Proof. exact b. Qed.\n',
      'Lemmas/B.v': 'Lemma b : 1 = 1. Proof. reflexivity. Qed.\n',
    },
    (path) => order.push(path),
  );
  expect(order).toEqual(['Lemmas/B.v', 'A.v', 'Checks/Assumptions.v']);
});

test('a wrong proof is refused, with its place', () => {
  expect(compiling({ 'A.v': '\nTheorem a : 1 = 2. Proof. reflexivity. Qed.\n' })).toThrow(
    /Coq refuses A\.v:\n.*line 2/,
  );
});

test.each([
  ['an admitted lemma that nothing uses', 'Lemma a : False. Admitted.', /A\.a : False/],
  [
    'a hypothesis outside a section',
    'Hypothesis h : False.\nTheorem a : False. exact h. Qed.',
    /A\.h : False/,
  ],
  [
    'an axiom of the standard library',
    'Require Import Classical_Prop.\nTheorem a : forall P, P \\/ ~ P. exact classic. Qed.',
    /classic/,
  ],
  [
    'a recursion that Coq was told not to check',
    'Unset Guard Checking.\nFixpoint loop (n : nat) : False := loop n.\nTheorem a : False. exact (loop 0). Qed.',
    /assumed to be guarded/,
  ],
])('%s is refused', (_, text, named) => {
  expect(compiling({ 'A.v': `${text}\n` })).toThrow(new RegExp(`rest on assumptions:[^]*${named.source}`));
});

describe('test vectors', () => {
  test('a rule with every kind of term and condition does in Coq what its fold does', () => {
    const rule = orThrow(
      parseRule(
        [
          'machines 3',
          'if i < 2 or i > 6 then M3',
          'else if i = 3 and not l1 = l2 then lightest(M2, M1)',
          'else if i >= 5 and l2 - p > min(p2, Sum / 7, l3) then M1',
          'else if i <= 4 and 2 * (l2 + p) < max(p1 + p3, Sum - l3) then M2',
          'else if l1 + p >= 2/5 * Sum then lightest',
          'else M1',
          '',
        ].join('\n'),
      ),
    );
    const { vectors } = vectorsOf(orThrow(algorithmOfRule('mixed', rule)));
    expect(vectors.length).toBeGreaterThan(20);
    const checks = vectors.map((vector) => vectorCheck('mixed', vector));
    expect(compiling({ 'A.v': joined(RULES, ruleDefinition('mixed', rule), ...checks) })).not.toThrow();
  });

  test.each([
    ['machine', [1, 1], ['1', '2']],
    ['load', [2, 1], ['1', '2.5']],
  ])('a wrong %s is refused', (_, machines, loads) => {
    const vector = (id, machines, loads) =>
      vectorCheck('two_ds', { id, jobs: ['2', '1'], steps: machines.map((machine) => ({ machine, loads })) });
    const text = joined(RULES, vector('right', [2, 1], ['1', '2']), vector('wrong', machines, loads));
    expect(compiling({ 'A.v': text })).toThrow(/two_ds does not reproduce the vector wrong/);
  });
});

describe('a citation is refused if the theorem', () => {
  // The comparison comes before the search for assumptions, so the statement alone will do.
  const cite = (claim, against, shows, statement) => {
    const cited = { claim, against, shows, name: 't', file: 'A.v' };
    return compiling({
      'A.v': joined(RULES, `Theorem t : ${statement}. Admitted.`),
      'B.v': ['From Semionline Require Import A.', ...citationChecks(CLAIMS, cited), ''].join('\n'),
    });
  };
  const THEOREM_4 = '~ competitive Paper 2 two_ds decreasing (4#3)';

  test('has no proof, though it matches', () => {
    expect(cite('theorem-4', 'paper', 'false', THEOREM_4)).toThrow('rest on assumptions');
  });

  test.each([
    ['is about the other denominator', 'optimum', 'false', THEOREM_4],
    ['says the opposite', 'paper', 'true', THEOREM_4],
    ['has another constant', 'paper', 'false', THEOREM_4.replace('4#3', '5#4')],
    ['has other hypotheses', 'paper', 'false', THEOREM_4.replace('decreasing', 'non_increasing')],
  ])('%s', (_, against, shows, statement) => {
    expect(cite('theorem-4', against, shows, statement)).toThrow(
      `t does not say that theorem-4 is ${shows} against ${against}`,
    );
  });

  test('has a ratio that is right for one m only', () => {
    const statement = 'forall m, (2 <= m)%nat -> lower_bound Paper m non_increasing (4#3)';
    expect(cite('section-4-lower-bound', 'paper', 'true', statement)).toThrow(/for\s+m = 3/);
  });
});

test('the checker of trees accepts a shipped tree, and refuses each fault', () => {
  const TWO = 'Send 1 [(0, Send 1 [(0, Stop [1; 2]%nat); (1, Stop [1; 2]%nat)])]';
  const cases = [
    [true, 2, 18, '10#9', 'decr_sum_m2'],
    [false, 2, 18, '9#8', 'decr_sum_m2'],
    [false, 2, 19, '10#9', 'decr_sum_m2'],
    [false, 3, 18, '10#9', 'decr_sum_m2'],
    [true, 2, 2, '1#1', TWO],
    [false, 2, 1, '1#1', TWO],
    [false, 2, 2, '1#1', TWO.replace('; (1, Stop [1; 2]%nat)', '')],
    [false, 2, 2, '1#1', TWO.replace('[1; 2]', '[1]')],
    [false, 2, 2, '1#1', TWO.replace('[1; 2]', '[1; 3]')],
    [false, 2, 3, '1#1', TWO.replace('(0, Send 1', '(0, Send 2')],
  ];
  const goals = cases.map(
    ([verdict, m, sum, ratio, tree]) =>
      `Goal accepts ${m} ${sum} (${ratio}) (${tree})%Z = ${verdict}. Proof. vm_compute. reflexivity. Qed.`,
  );
  expect(
    compiling({ 'A.v': joined(['Model.v', 'Language.v', 'Game.v', 'Generated/Trees.v'], ...goals) }),
  ).not.toThrow();
});
