/** Coq files as text, and the faults that show without Coq. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { CoqTheorem } from '../../../spec/claims/coq';

/** The text of each file, by its path under proofs/coq. */
export type Sources = Readonly<Record<string, string>>;

export const readSources = (folder: string): Sources =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.v'))
      .sort()
      .map((path) => [
        path.replaceAll(sep, '/'),
        readFileSync(join(folder, path), 'utf8').replaceAll('\r\n', '\n'),
      ]),
  );

/** Blanks comments, which nest, and keeps every line in its place. */
const withoutComments = (text: string): string => {
  let depth = 0;
  return text.replace(/\(\*|\*\)|./g, (piece) => {
    if (piece === '(*') depth++;
    if (depth === 0) return piece;
    if (piece === '*)') depth--;
    return ' ';
  });
};

/** The theorems and lemmas of a file. */
export const provedIn = (text: string): readonly string[] =>
  [...withoutComments(text).matchAll(/^\s*(?:Theorem|Lemma)\s+([\w']+)/gm)].map(([, name]) => name);

export const staleFiles = (sources: Sources, generated: Sources): readonly string[] =>
  Object.keys(generated)
    .filter((path) => sources[path] !== generated[path])
    .map((path) => `${path} is stale: run "npm run proofs -- --write"`);

const UNPROVED = /\b(?:Admitted|Admit|Axioms?|Parameters?|Conjectures?)\b/;

/** A first, plain look. The last word on axioms is Coq's own `Print Assumptions`. */
export const unprovedLines = (sources: Sources): readonly string[] =>
  Object.entries(sources).flatMap(([path, text]) =>
    withoutComments(text)
      .split('\n')
      .flatMap((line, k) => {
        const word = UNPROVED.exec(line)?.[0];
        return word ? [`${path}, line ${k + 1}: ${word} takes a statement without proof`] : [];
      }),
  );

export const missingTheorems = (sources: Sources, cited: readonly CoqTheorem[]): readonly string[] => [
  ...new Set(
    cited
      .filter(({ name, file }) => !provedIn(sources[file] ?? '').includes(name))
      .map(({ name, file, claim }) => `${file} has no theorem ${name}, which the audit cites for ${claim}`),
  ),
];
