/** Exact points, and what is true at them. */
import {
  coefficientsOf,
  type Fact,
  type Form,
  type Formula,
  slackOf,
} from '../../../../proofs/kernel/formula';

/** Each variable is `whole / scale`, with `scale > 0`. A variable that is not listed is 0. */
export interface Point {
  readonly whole: ReadonlyMap<string, bigint>;
  readonly scale: bigint;
}

/** A form at a point, times the point's scale. */
export const valueAt = (form: Form, point: Point): bigint =>
  typeof form === 'string'
    ? (point.whole.get(form) ?? 0n)
    : form.reduce((sum, [factor, part]) => sum + factor * valueAt(part, point), 0n);

export const isTrueAt = (fact: Fact, point: Point): boolean =>
  valueAt(slackOf(fact), point) >= (fact.strict ? 1n : 0n);

/** Facts that pass the test and together imply the formula, if there are such. */
export const factsImplying = (
  formula: Formula,
  passes: (fact: Fact) => boolean,
): readonly Fact[] | undefined => {
  const facts: Fact[] = [];
  const collect = (parts: Formula): boolean => {
    const before = facts.length;
    const found = parts.every((part) =>
      part.kind === 'fact' ? passes(part) && facts.push(part) > 0 : part.cases().some(collect),
    );
    if (!found) facts.length = before;
    return found;
  };
  return collect(formula) ? facts : undefined;
};

export const holdsAt = (formula: Formula, point: Point): boolean =>
  factsImplying(formula, (fact) => isTrueAt(fact, point)) !== undefined;

/** The formula with each of its facts, however deep, replaced by some others. */
export const mapFacts = (formula: Formula, change: (fact: Fact) => Formula): Formula =>
  formula.flatMap((part): Formula => {
    if (part.kind === 'fact') return change(part);
    let cases: readonly Formula[] | undefined;
    return [{ ...part, cases: () => (cases ??= part.cases().map((one) => mapFacts(one, change))) }];
  });

/** The fact with a form in the place of some of its variables. */
export const substituted = (fact: Fact, formOf: (variable: string) => Form): Fact => ({
  ...fact,
  smaller: [],
  larger: [...coefficientsOf(slackOf(fact))].map(([variable, factor]) => [factor, formOf(variable)]),
});
