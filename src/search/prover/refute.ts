/** Decides a formula: solve its facts, and branch on a choice only if the solution breaks it. */
import type { Choice, Fact, Formula } from '../../../proofs/kernel/formula';
import type { Refutation } from '../../../proofs/kernel/refutation';
import { type Budget, expired } from '../budget';
import { isTrueAt, type Point, type Row, rowOf } from './row';
import { solve, type Vertex } from './simplex';

export type Decided =
  | { readonly kind: 'refuted'; readonly refutation: () => Refutation }
  | { readonly kind: 'solved'; readonly point: Point }
  | { readonly kind: 'out-of-time' };

export const holdsAt = (formula: Formula, point: Point): boolean =>
  formula.every((part) =>
    part.kind === 'fact' ? isTrueAt(part, point) : part.cases().some((one) => holdsAt(one, point)),
  );

/** Facts that hold at the point and imply the formula. The formula must hold there. */
export const factsAround = (formula: Formula, point: Point): readonly Fact[] =>
  formula.flatMap((part) =>
    part.kind === 'fact' ? [part] : factsAround(part.cases().filter((one) => holdsAt(one, point))[0], point),
  );

export const rowsOf = (formula: Formula): (Row | undefined)[] =>
  formula.map((part) => (part.kind === 'fact' ? rowOf(part) : undefined));

/** A refutation that names its facts by identity, since dropping a needless branch changes their numbers. */
type Tree = { readonly kind: 'tree'; readonly uses: bigint } & (
  | { readonly sum: readonly (readonly [Fact | Choice, bigint])[] }
  | { readonly choice: Choice; readonly cases: readonly Tree[] }
);

const numbered = (tree: Tree, known: Formula): Refutation =>
  'sum' in tree
    ? tree.sum
        .map(([fact, multiplier]) => [known.indexOf(fact), multiplier] as const)
        .sort(([a], [b]) => a - b)
        .map(([index, multiplier]) => `${index}:${multiplier}`)
        .join(' ')
    : [
        known.indexOf(tree.choice),
        ...tree.choice.cases().map((one, k) => numbered(tree.cases[k], known.concat(one))),
      ];

const bit = (index: number): bigint => 1n << BigInt(index);

/** `start` is the origin, or a vertex of a prefix of the formula. */
export const decide = (formula: Formula, start: Vertex, budget: Budget): Decided => {
  const known = [...formula];
  const rows = rowsOf(formula);
  const taken = new Set<number>();

  const branch = (index: number, choice: Choice, vertex: Vertex): Tree | Decided => {
    const depth = known.length;
    const cases: Tree[] = [];
    let uses = bit(index);
    for (const one of choice.cases()) {
      known.push(...one);
      rows.push(...rowsOf(one));
      const result = search(vertex);
      known.length = rows.length = depth;
      // A refutation that makes no use of its case settles the other cases too.
      if (result.kind !== 'tree' || result.uses < bit(depth)) return result;
      cases.push(result);
      uses |= BigInt.asUintN(depth, result.uses);
    }
    return { kind: 'tree', uses, choice, cases };
  };

  const search = (from: Vertex): Tree | Decided => {
    const vertex = solve(from, rows);
    if (vertex.kind === 'conflict') {
      const uses = vertex.summands.reduce((set, [index]) => set | bit(index), 0n);
      return {
        kind: 'tree',
        uses,
        sum: vertex.summands.map(([index, multiplier]) => [known[index], multiplier]),
      };
    }
    if (expired(budget)) return { kind: 'out-of-time' };
    const index = known.findIndex(
      (part, k) => part.kind === 'choice' && !taken.has(k) && !holdsAt([part], vertex.point),
    );
    if (index < 0) return { kind: 'solved', point: vertex.point };
    taken.add(index);
    const result = branch(index, known[index] as Choice, vertex);
    taken.delete(index);
    return result;
  };

  const result = search(start);
  return result.kind === 'tree' ? { kind: 'refuted', refutation: () => numbered(result, formula) } : result;
};
