/** A proof by contradiction as a tree: it splits into cases, and each case ends in a sum of the facts above it. */
import type { Multiples, PrintedFact } from './inequality';

export type Argument = SumOfFacts | ArgumentSplit;

export interface SumOfFacts {
  readonly kind: 'sum';
  readonly multiples: Multiples;
}

/** One of the branches holds. */
export interface ArgumentSplit {
  readonly kind: 'split';
  /** A sentence that says why, where the titles do not show it. */
  readonly introduction?: string;
  /** A reason that the introduction gives, and that the facts of the branches need not repeat. */
  readonly reason?: string;
  /** What it rests on: choices, stages and named jobs of the kernel, each of which some branch above `gives`. */
  readonly needs: readonly object[];
  readonly branches: readonly Branch[];
}

export interface Branch {
  /** A clause such as "job 2 goes to M1 by line 2". A branch without one is known by its facts. */
  readonly title?: string;
  readonly facts: readonly PrintedFact[];
  readonly gives: readonly object[];
  readonly argument: Argument;
}

/** The text of a fact, or one of the things that a split needs. */
export type Premise = string | object;

export const premisesOf = ({ facts, gives }: Branch): readonly Premise[] => [
  ...facts.map(({ text }) => text),
  ...gives,
];

const used = new WeakMap<Argument, ReadonlySet<Premise>>();

/** What an argument takes from the branches above it. */
export const usedBy = (argument: Argument): ReadonlySet<Premise> => {
  const inherited = (branch: Branch): readonly Premise[] => {
    const own = new Set(premisesOf(branch));
    return [...usedBy(branch.argument)].filter((premise) => !own.has(premise));
  };
  const premises =
    used.get(argument) ??
    new Set(
      argument.kind === 'sum'
        ? argument.multiples.map(([{ text }]) => text)
        : [...argument.needs, ...argument.branches.flatMap(inherited)],
    );
  used.set(argument, premises);
  return premises;
};

export const usedFacts = ({ facts, argument }: Branch): readonly PrintedFact[] =>
  facts.filter(({ text }) => usedBy(argument).has(text));

export const countSums = (argument: Argument): number =>
  argument.kind === 'sum'
    ? 1
    : argument.branches.reduce((count, branch) => count + countSums(branch.argument), 0);
