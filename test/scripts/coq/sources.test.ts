import { readFileSync } from 'node:fs';
import { COQ_THEOREMS } from '../../../spec/claims/coq';
import { readCoqSources } from '../../../src/node/coq';
import { packagePath } from '../../../src/node/package';
import { generatedFiles } from '../../../src/scripts/coq/generate';
import { missingTheorems, provedIn, staleFiles, unprovedLines } from '../../../src/scripts/coq/sources';

const shipped = readCoqSources();
const edited = (path, from, to) => ({ ...shipped, [path]: shipped[path].replace(from, to) });

describe('the shipped proofs', () => {
  test('have fresh generated files', () => expect(staleFiles(shipped, generatedFiles())).toEqual([]));
  test('take nothing without proof', () => expect(unprovedLines(shipped)).toEqual([]));
  test('have every cited theorem', () => expect(missingTheorems(shipped, COQ_THEOREMS)).toEqual([]));
});

test('a change to a generated file makes it stale', () => {
  expect(staleFiles(edited('Generated/Rules.v', '(7#12)', '(2#3)'), generatedFiles())).toEqual([
    `Generated/Rules.v is stale: run "npm run proofs -- --write"`,
  ]);
});

test('a generated file that is absent is stale', () => {
  expect(staleFiles({}, { 'A.v': '' })).toHaveLength(1);
});

test.each([
  ['Proof. Admitted.', 'Admitted'],
  ['Axiom a : False.', 'Axiom'],
  ['Local Parameters a b : nat.', 'Parameters'],
  ['(* (* nested *) *) Conjecture c : False.', 'Conjecture'],
])('%s is found, with its line', (text, word) => {
  expect(unprovedLines({ 'A.v': `(* two\nlines *)\n${text}` })).toEqual([
    `A.v, line 3: ${word} takes a statement without proof`,
  ]);
});

test('a comment neither admits nor proves anything', () => {
  const text = "(* No (* inner *) Axiom here.\nTheorem gone : True. *)\n  Lemma kept' : True.";
  expect(unprovedLines({ 'A.v': text })).toEqual([]);
  expect(provedIn(text)).toEqual(["kept'"]);
});

test('a cited theorem that was renamed is reported once', () => {
  const sources = edited('Theorems/Paper.v', 'Theorem not_theorem_4 ', 'Theorem not_theorem_4b ');
  expect(missingTheorems(sources, COQ_THEOREMS)).toEqual([
    'Theorems/Paper.v has no theorem not_theorem_4, which the audit cites for theorem-4',
  ]);
});

test('a cited file that is gone is reported', () => {
  expect(missingTheorems({}, COQ_THEOREMS.slice(0, 1))).toHaveLength(1);
});

describe('docs/proved.md', () => {
  const page = readFileSync(packagePath('docs/proved.md'), 'utf8');
  const code = Object.values(shipped).join('\n');

  test('names only what the proofs have', () => {
    const names = [...page.matchAll(/`(\w+_\w+)`/g)].map(([, name]) => name);
    expect(names.length).toBeGreaterThan(10);
    expect(
      names.filter((name) => !new RegExp(`(Theorem|Lemma|Definition|Fixpoint) ${name} `).test(code)),
    ).toEqual([]);
  });

  test('lists every file of theorems', () => {
    const files = Object.keys(shipped).filter((path) => path.startsWith('Theorems/'));
    expect(page.match(/Theorems\/\w+\.v/g).sort()).toEqual(files);
  });

  test('quotes the model as it is', () => {
    const quotes = [...page.matchAll(/```coq\n([^`]*)```/g)].map(([, quote]) => quote);
    expect(quotes.map((quote) => shipped['Model.v'].includes(quote))).toEqual([true]);
  });
});
