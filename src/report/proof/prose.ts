/**
 * Writes an argument out. A fact is stated as late as all its uses allow, and only if some sum cites it. Each sum is
 * checked once more here, against the facts that the reader has been given.
 */
import { type Fraction, fraction, gcd, showFraction } from '../../../spec/model/fraction';
import { type Argument, type Branch, countSums, type ArgumentSplit, usedBy, usedFacts } from './argument';
import { type Block, paragraph, type Prose } from './document';
import { isContradiction, type Multiples, type PrintedFact, showSide, totalOf } from './inequality';
import { listed } from './notation';

type Facts = readonly PrintedFact[];

interface Place {
  /** The number of each fact, in the order in which the proof first states them. */
  readonly numbers: Map<string, number>;
  /** The facts that hold here, as far as they have been stated and as far as they have not. */
  readonly stated: Facts;
  readonly pending: Facts;
  /** As in `2.1.`, or empty outside all cases. */
  readonly label: string;
}

const numberOf = ({ numbers }: Place, { text }: PrintedFact): number => {
  if (!numbers.has(text)) numbers.set(text, numbers.size + 1);
  return numbers.get(text) ?? 0;
};

const afterStating = (place: Place, facts: Facts): Place => ({
  ...place,
  stated: [...place.stated, ...facts],
  pending: place.pending.filter((fact) => !facts.includes(fact)),
});

/** Facts in a sentence. Neighbours with one reason share it, and the reason that was `given` is left out. */
const inline = (place: Place, facts: Facts, given?: string): Prose =>
  listed(
    facts.map((fact, k) => {
      const isLeftOut = fact.reason === given || fact.reason === facts[k + 1]?.reason;
      return `$(${numberOf(place, fact)}) ${fact.text}$${isLeftOut ? '' : ` [${fact.reason}]`}`;
    }),
  );

const showSum = (place: Place, multiples: Multiples): Prose => {
  if (!isContradiction(multiples) || !multiples.every(([a]) => place.stated.some((b) => a.text === b.text)))
    throw new Error('a printed sum is no contradiction of the facts before it');
  const cited = multiples
    .map(([fact, multiplier]) => ({ number: numberOf(place, fact), times: multiplier * fact.unit }))
    .sort((a, b) => a.number - b.number);
  if (cited.length === 1) return `$(${cited[0].number})$ is impossible`;
  const factor = (times: Fraction): string => (times.equals(1) ? '' : `${showFraction(times)}·`);
  const over = (unit: bigint): { unit: bigint; sum: string } => ({
    unit,
    sum: cited.map(({ number, times }) => `${factor(fraction(times, unit))}(${number})`).join(' + '),
  });
  const { unit, sum } = cited
    .map(({ times }) => over(times))
    .reduce(
      (a, b) => (b.sum.length < a.sum.length ? b : a),
      over(cited.reduce((common, { times }) => gcd(times, common), 0n)),
    );
  return `$${sum}$ gives $${showSide(totalOf(multiples), -1n, unit)} < 0$`;
};

/** As in "(4) … [reason], and (1) + (4) gives 0 < 0." */
const closing = (place: Place, multiples: Multiples, given?: string): Prose => {
  const facts = place.pending.filter(({ text }) => multiples.some(([fact]) => fact.text === text));
  const before = facts.length > 0 ? `${inline(place, facts, given)}, and ` : '';
  return `${before}${showSum(afterStating(place, facts), multiples)}.`;
};

/** A split with one branch and no title only adds facts, which then give their own reasons. */
const withoutSilentSplits = (branch: Branch): Branch => {
  const { argument } = branch;
  if (argument.kind === 'sum' || argument.branches.length > 1 || argument.branches[0].title) return branch;
  return withoutSilentSplits({
    ...branch,
    facts: [...branch.facts, ...argument.branches[0].facts],
    argument: argument.branches[0].argument,
  });
};

/** The clause that says which case this is, and the place inside it. */
const entered = (split: ArgumentSplit, branch: Branch, place: Place): { clause: Prose; inside: Place } => {
  const used = usedFacts(branch);
  const defining = branch.title ? [] : used.length > 0 ? used : branch.facts;
  const { facts, argument } = withoutSilentSplits(branch);
  const pending = [...place.pending, ...facts].filter(({ text }) => usedBy(argument).has(text));
  return {
    clause:
      branch.title ??
      (inline(place, defining, split.reason) || `alternative ${split.branches.indexOf(branch) + 1} holds`),
    inside: afterStating({ ...place, pending }, defining),
  };
};

/** More facts than this are set one a line. */
const MOST_INLINE = 2;

/** The blocks of an argument that follows the words `opening`. */
const blocksAfter = (opening: Prose, argument: Argument, place: Place): readonly Block[] => {
  const after = (text: Prose): Prose => `${opening} ${text}`.trim();
  if (argument.kind === 'sum') return [paragraph(after(`Then ${closing(place, argument.multiples)}`))];
  const shared = place.pending.filter(
    ({ text }) => argument.branches.filter((branch) => usedBy(branch.argument).has(text)).length > 1,
  );
  const rest = afterStating(place, shared);
  if (shared.length <= MOST_INLINE)
    return splitBlocks(after(shared.length > 0 ? `We have ${inline(place, shared)}.` : ''), argument, rest);
  const rows = shared.map((fact) => [`(${numberOf(place, fact)})`, fact.text, fact.reason] as const);
  return [paragraph(after('We have')), { kind: 'facts', rows }, ...splitBlocks('', argument, rest)];
};

/** Cases of one sum take a sentence each. If one other case is left, the proof goes on with it, and needs no heading. */
const splitBlocks = (opening: Prose, split: ArgumentSplit, place: Place): readonly Block[] => {
  const below = (branch: Branch): Argument => withoutSilentSplits(branch).argument;
  const short =
    split.branches.length === 1 ? [] : split.branches.filter((each) => below(each).kind === 'sum');
  const long = split.branches.filter((branch) => !short.includes(branch));
  const first = `${opening} ${split.introduction ?? ''}`.trim();

  const sentences = short.flatMap((branch) => {
    const argument = below(branch);
    const { clause, inside } = entered(split, branch, place);
    return argument.kind === 'sum'
      ? [`If ${clause}, then ${closing(inside, argument.multiples, branch.title)}`]
      : [];
  });
  const paragraphs = [...(first ? [first] : []), ...sentences].map((text) => paragraph(text));
  if (long.length === 1) {
    const { clause, inside } = entered(split, long[0], place);
    return [...paragraphs, ...blocksAfter(`So ${clause}.`, below(long[0]), inside)];
  }
  return [
    ...paragraphs,
    ...long.map((branch, k): Block => {
      const label = `${place.label}${k + 1}.`;
      const { clause, inside } = entered(split, branch, place);
      return {
        kind: 'case',
        lead: `Case ${label.slice(0, -1)}:`,
        text: `${clause}.`,
        sums: countSums(branch.argument),
        blocks: blocksAfter('', below(branch), { ...inside, label }),
      };
    }),
  ];
};

/** The blocks of several arguments, each after its own opening words. Their facts are numbered throughout. */
export const proseOf = (
  parts: readonly (readonly [opening: Prose, proof: Branch])[],
): { blocks: readonly Block[]; facts: readonly string[] } => {
  const numbers = new Map<string, number>();
  const blocks = parts.flatMap(([opening, proof]) => {
    const { facts, argument } = withoutSilentSplits(proof);
    return blocksAfter(opening, argument, { numbers, stated: [], pending: facts, label: '' });
  });
  return { blocks, facts: [...numbers.keys()] };
};
