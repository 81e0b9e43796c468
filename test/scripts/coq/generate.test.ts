import { byRule } from '../../../spec/algorithms/algorithm';
import { lpt } from '../../../spec/algorithms/lpt';
import { CLAIMS } from '../../../spec/claims/claims';
import { COQ_THEOREMS } from '../../../spec/claims/coq';
import { citationChecks } from '../../../src/scripts/coq/claims';
import { FAMILIES_IN_COQ } from '../../../src/scripts/coq/generate';
import { rules } from '../../../src/scripts/coq/rules';
import { check, comment } from '../../../src/scripts/coq/syntax';
import { trees } from '../../../src/scripts/coq/trees';
import { vectorChecks } from '../../../src/scripts/coq/vectors';

test('every citation is of a claim that can be written in Coq, and none is there twice', () => {
  for (const cited of COQ_THEOREMS) expect(citationChecks(CLAIMS, cited).length).toBeGreaterThan(1);
  expect(new Set(COQ_THEOREMS.map(({ claim, against }) => `${claim} ${against}`)).size).toBe(
    COQ_THEOREMS.length,
  );
});

test('a citation for a claim that is gone is refused', () => {
  expect(() => citationChecks([], COQ_THEOREMS[0])).toThrow(
    'theorem_1_paper is cited for theorem-1, and there is no such claim',
  );
});

test('a citation for an algorithm that Coq does not have is refused', () => {
  const claim = CLAIMS.find(({ id }) => id === 'theorem-4');
  const other = { ...claim, statement: { ...claim.statement, algorithm: 'kkst' } };
  expect(() => citationChecks([other], { ...COQ_THEOREMS[0], claim: claim.id })).toThrow('no rule for kkst');
});

test.each(FAMILIES_IN_COQ.map((family) => [family.id, family]))(
  'Coq is given vectors for %s',
  (_, family) => {
    expect(vectorChecks([family]).length).toBeGreaterThan(10);
  },
);

test('a family whose rule changes with m is refused', () => {
  const on = (m) => (m === 5 ? byRule(['machines 5', 'else M1']) : lpt.on(m));
  expect(() => rules([{ ...lpt, on }])).toThrow('lpt: for every m, only the rule "else lightest"');
});

test('a leaf that sends further jobs is refused', () => {
  expect(() => trees({ t: { rest: [1n], packing: [1] } })).toThrow('no leaf with a "rest"');
});

test('text stays text inside a comment and a complaint', () => {
  expect(comment('a "b" (*) *) c')).toBe("(** a 'b' ( * ) * ) c *)");
  expect(check('True', 'easy', 'a "b"')).toContain('"a ""b"""');
});
