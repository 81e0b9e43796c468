/** Chooses the job to name next: one that the solver's point leaves inside a gap, where the rule does not bind it. */
import type { Form } from '../../../proofs/kernel/formula';
import { fixedAmounts, type Named } from '../../../proofs/kernel/naming';
import type { Supposition } from '../../../proofs/kernel/obligations';
import type { ProofStep } from '../../../proofs/kernel/steps';
import { job, LEAST, MAX, OPTIMUM, SUM } from '../../../proofs/kernel/variables';
import { allMachines } from '../../../spec/model/schedule';
import { type Piecewise, signOfDifference } from '../../../spec/rule/linear';
import type { Rule, Variable } from '../../../spec/rule/syntax';
import { type Gap, isAbove, type Levels } from './gaps';
import type { Solver } from './linear/solver';
import { atomsOf } from './question';

/** A linear form over the words of a test: `l1`, `q1`, `Sum`, `x0`, `l1@x0` and so on. */
type Words = ReadonlyMap<string, bigint>;

/**
 * Which job of a gap a test picks out: the first of size Max; the one that crosses a threshold of the rule on one load,
 * on several, or on the largest sizes; the last or the first on a machine; one of the largest; or the very next one.
 */
type Kind = 'max' | 'one load' | 'loads' | 'sizes' | 'last' | 'first' | 'rank' | 'next';

/** The kinds of test that are preferred, and whether the earliest gap is preferred or the latest. */
export interface NamingOrder {
  readonly kinds: readonly Kind[];
  readonly earliest: boolean;
}

const RARELY: readonly Kind[] = ['sizes', 'rank', 'next'];

export const NAMING_ORDERS: readonly NamingOrder[] = [
  { kinds: ['max', 'one load', 'loads', 'last', 'first', ...RARELY], earliest: true },
  { kinds: ['max', 'last', 'one load', 'loads', 'first', ...RARELY], earliest: false },
  { kinds: ['max', 'first', 'one load', 'loads', 'last', ...RARELY], earliest: false },
];

/** The test that the form is at least 0, or above 0. */
interface Candidate {
  readonly words: Words;
  readonly strict: boolean;
  readonly kind: Kind;
}

const stepOf = ({ words, strict }: Candidate): ProofStep => ({
  test: Object.fromEntries([...words].map(([word, factor]) => [word, String(factor)])),
  strict,
});

const AMOUNTS = { sum: SUM, largest: MAX, optimum: OPTIMUM, least: LEAST, size: '' };

const wordOf = (variable: Variable): string =>
  variable.kind === 'load'
    ? `l${variable.machine}`
    : variable.kind === 'rank'
      ? `q${variable.number}`
      : variable.kind === 'job'
        ? job(variable.number)
        : AMOUNTS[variable.kind];

const wordsOf = (parts: readonly (readonly [string, bigint])[]): Words => {
  const words = new Map<string, bigint>();
  for (const [word, factor] of parts) words.set(word, (words.get(word) ?? 0n) + factor);
  return new Map([...words].filter(([word, factor]) => word !== '' && factor !== 0n));
};

const isMoving = (word: string): boolean => /^[lq]\d+$/.test(word);

const piecesOf = (term: Piecewise): readonly Words[] =>
  term.kind === 'linear'
    ? [wordsOf(term.parts.map(([factor, variable]) => [wordOf(variable), factor]))]
    : term.pieces.flatMap(piecesOf);

/** The forms whose signs decide where the rule sends a tiny job, each with both of its signs. */
export const thresholdsOf = (rule: Rule): readonly Words[] => {
  const forms = atomsOf(rule)
    .flatMap((atom) => (atom.kind === 'compare' ? piecesOf(signOfDifference(atom.left, atom.right)) : []))
    .flatMap((words) => [words, new Map([...words].map(([word, factor]) => [word, -factor]))])
    .filter((words) => [...words].some(([word, factor]) => isMoving(word) && factor > 0n));
  return [...new Map(forms.map((words) => [[...words].sort().join(), words])).values()];
};

/** What a word stands for at a moment, at the solver's point. Nothing, if a test may not use it. */
type WordValue = (word: string) => number | undefined;

const passes = (
  { words, strict }: Candidate,
  { loads, ranks }: Levels,
  fixed: WordValue,
): boolean | undefined => {
  let [above, under] = [0, 0];
  for (const [word, factor] of words) {
    const value = isMoving(word) ? (word[0] === 'l' ? loads : ranks)[Number(word.slice(1)) - 1] : fixed(word);
    if (value === undefined) return undefined;
    if (factor > 0n) above += Number(factor) * value;
    else under -= Number(factor) * value;
  }
  return strict ? isAbove(above, under) : !isAbove(under, above);
};

const test = (kind: Kind, strict: boolean, ...parts: (readonly [string, bigint])[]): Candidate => ({
  words: wordsOf(parts),
  strict,
  kind,
});

/** Less the load of a machine just after a job. */
const lessLoadAfter = ({ size, machine }: Named, of: number): (readonly [string, bigint])[] => [
  [`l${of}@${size}`, -1n],
  [of === machine ? size : '', -1n],
];

const kindOf = (threshold: Words): Kind => {
  const moving = [...threshold.keys()].filter(isMoving);
  return moving.some((word) => word[0] === 'q') ? 'sizes' : moving.length > 1 ? 'loads' : 'one load';
};

const jobsIn = (load: Form): readonly string[] =>
  typeof load === 'string' ? [load] : load.flatMap(([, part]) => jobsIn(part));

const inGap = (
  gap: Gap,
  thresholds: readonly Words[],
  supposed: Supposition,
  rule: Rule,
): readonly Candidate[] => {
  const { earlier, later, growing, from, to } = gap;
  const largest = rule.knows.max ? [test('max', false, ['q1', 1n], [MAX, -1n])] : [];
  if (later === undefined) {
    const loads = allMachines(rule.machines);
    const next =
      earlier &&
      test('next', true, ...loads.flatMap((j) => [[`l${j}`, 1n] as const, ...lessLoadAfter(earlier, j)]));
    return [...largest, ...(next ? [next] : [])];
  }
  const start = (machine: number): (readonly [string, bigint])[] =>
    earlier
      ? lessLoadAfter(earlier, machine)
      : jobsIn(supposed.stage.arrival.before.loads[machine - 1]).map((p) => [p, -1n]);
  // What counts against a threshold is held at its value at the end of the gap, so that the test turns only once.
  const held = (words: Words): (readonly [string, bigint])[] =>
    [...words].map(([word, factor]) => [
      isMoving(word) && factor < 0n ? `${word}@${later.size}` : word,
      factor,
    ]);
  const ranks = allMachines(to.ranks.length).filter((k) => isAbove(to.ranks[k - 1], from.ranks[k - 1]));
  return [
    ...largest,
    ...growing.map((j) => test('last', false, [`l${j}`, 1n], [`l${j}@${later.size}`, -1n])),
    ...thresholds.flatMap((words) =>
      [true, false].map((strict) => test(kindOf(words), strict, ...held(words))),
    ),
    ...growing.map((j) => test('first', true, [`l${j}`, 1n], ...start(j))),
    ...ranks.map((k) => test('rank', false, [`q${k}`, 1n], [`q${k}@${later.size}`, -1n])),
  ];
};

interface Situation {
  readonly gaps: readonly Gap[];
  readonly named: readonly Named[];
  readonly supposed: Supposition;
  readonly rule: Rule;
}

/** The step that names the job at which some test turns true inside a gap, at the solver's point. */
export const nextNaming = (
  { kinds, earliest }: NamingOrder,
  { gaps, named, supposed, rule }: Situation,
  thresholds: readonly Words[],
  solver: Solver,
): ProofStep | undefined => {
  const amounts = fixedAmounts(supposed, named);
  const fixed: WordValue = (word) => {
    const form = amounts.get(word);
    return form === undefined ? undefined : solver.valueOf(form);
  };
  const candidates = (earliest ? gaps : gaps.toReversed()).flatMap((gap) =>
    inGap(gap, thresholds, supposed, rule).filter(
      (candidate) =>
        passes(candidate, gap.from, fixed) === false && passes(candidate, gap.to, fixed) === true,
    ),
  );
  const [chosen] = candidates.sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind));
  return candidates.length > 0 ? stepOf(chosen) : undefined;
};
