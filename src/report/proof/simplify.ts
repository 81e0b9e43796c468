/** Makes an argument shorter. Every change keeps it a proof, and prose.ts checks its sums again. */
import {
  type Argument,
  type Branch,
  countSums,
  premisesOf,
  type ArgumentSplit,
  usedBy,
  usedFacts,
} from './argument';
import { isEmpty, type PrintedFact } from './inequality';
import { findSum, shortenSum } from './shortest-sum';

type Known = readonly PrintedFact[];

const mapBranches = (
  split: ArgumentSplit,
  known: Known,
  change: (argument: Argument, known: Known) => Argument,
): ArgumentSplit => ({
  ...split,
  branches: split.branches.map((branch) => ({
    ...branch,
    argument: change(branch.argument, known.concat(branch.facts)),
  })),
});

/** Leaves each fact to the first branch that has it. */
const withoutRepeats = (branch: Branch, above: Set<string>): Branch => {
  const facts = branch.facts.filter(
    (fact) => !isEmpty(fact) && !above.has(fact.text) && above.add(fact.text),
  );
  const { argument } = branch;
  const below =
    argument.kind === 'sum'
      ? argument
      : { ...argument, branches: argument.branches.map((each) => withoutRepeats(each, above)) };
  facts.forEach(({ text }) => above.delete(text));
  return { ...branch, facts, argument: below };
};

const usesWhatItGives = ({ gives, argument }: Branch): boolean =>
  gives.some((given) => usedBy(argument).has(given));

/** A choice inside a case of the same choice, such as the place of a second job in a schedule, is one list of cases. */
const flattened = (split: ArgumentSplit, branch: Branch): readonly Branch[] => {
  const inner = branch.argument;
  return inner.kind === 'split' &&
    inner.reason !== undefined &&
    inner.reason === split.reason &&
    inner.needs.every((needed) => branch.gives.includes(needed))
    ? inner.branches.map((each) => ({
        ...each,
        facts: [...branch.facts, ...each.facts],
        gives: [...branch.gives, ...each.gives],
      }))
    : [branch];
};

/** Whether the argument of one branch holds word for word in another. */
const covers = (branch: Branch, other: Branch): boolean =>
  !usesWhatItGives(branch) &&
  usedFacts(branch).every((fact) =>
    other.facts.some(({ text, reason }) => text === fact.text && reason === fact.reason),
  );

/** Beyond this many branches, comparing each with each takes too long. */
const MOST_MERGED = 200;

const merged = (branches: readonly Branch[]): readonly Branch[] => {
  const joined = (kept: Branch, other: Branch): Branch => ({
    ...kept,
    facts: usedFacts(kept),
    title: kept.title && `${kept.title} or ${other.title}`,
  });
  return branches.length > MOST_MERGED
    ? branches
    : branches.reduce<readonly Branch[]>((kept, branch) => {
        const wider = kept.findIndex((each) => covers(each, branch));
        if (wider >= 0) return kept.with(wider, joined(kept[wider], branch));
        const narrower = kept.filter((each) => covers(branch, each));
        return [...kept.filter((each) => !narrower.includes(each)), narrower.reduce(joined, branch)];
      }, []);
};

/** Drops each split of which some branch uses nothing, and merges like branches. */
const tidied = (argument: Argument): Argument => {
  if (argument.kind === 'sum') return argument;
  const branches = argument.branches
    .map((branch) => ({ ...branch, argument: tidied(branch.argument) }))
    .flatMap((branch) => flattened(argument, branch));
  const general = branches.find((branch) =>
    premisesOf(branch).every((premise) => !usedBy(branch.argument).has(premise)),
  );
  return general?.argument ?? { ...argument, branches: merged(branches) };
};

/** The same splits with new sums, if the facts that are known here allow it. */
const provedAgain = (argument: Argument, known: Known): Argument | undefined => {
  if (argument.kind === 'sum') {
    const multiples = findSum(known);
    return multiples && { kind: 'sum', multiples };
  }
  const branches: Branch[] = [];
  for (const branch of argument.branches) {
    const proved = provedAgain(branch.argument, known.concat(branch.facts));
    if (proved === undefined) return undefined;
    branches.push({ ...branch, argument: proved });
  }
  return { ...argument, branches };
};

/** Replaces a split by one sum, or by the splits of one of its branches, where that is still a proof. */
const withFewerSplits = (argument: Argument, known: Known): Argument => {
  if (argument.kind === 'sum') return argument;
  const multiples = findSum(known);
  if (multiples) return { kind: 'sum', multiples };
  const split = mapBranches(argument, known, withFewerSplits);
  return (
    split.branches
      .filter((branch) => branch.argument.kind === 'split' && !usesWhatItGives(branch))
      .reduce<Argument | undefined>(
        (found, branch) => found ?? provedAgain(branch.argument, known),
        undefined,
      ) ?? split
  );
};

/** A fact that no earlier sum cites has to be stated as well, so it counts for more. */
const withShorterSums = (root: Branch): Argument => {
  const cited = new Set<string>();
  const shorten = (argument: Argument, known: Known): Argument => {
    if (argument.kind === 'split') return mapBranches(argument, known, shorten);
    const multiples = shortenSum(argument.multiples, known, ({ text }) => (cited.has(text) ? 1 : 3));
    multiples.forEach(([{ text }]) => cited.add(text));
    return { kind: 'sum', multiples };
  };
  return shorten(root.argument, root.facts);
};

/** Linear programs are spent only on proofs that someone may read from end to end. */
export const MOST_SEARCHED_SUMS = 80;

export const simplified = (proof: Branch): Branch => {
  const plain = withoutRepeats(proof, new Set());
  const root = { ...plain, argument: tidied(plain.argument) };
  if (countSums(root.argument) > MOST_SEARCHED_SUMS) return root;
  const argument = tidied(withFewerSplits(root.argument, root.facts));
  return { ...root, argument: tidied(withShorterSums({ ...root, argument })) };
};
