/** The kernel's facts and choices, in the form in which the search reads them many times. */
import type { Choice, Fact, Form, Formula } from '../../../../proofs/kernel/formula';

/** What the solver notes on a part while it is assumed, and when it was last evaluated. */
abstract class Noted {
  /** Its number in the refutation, or -1 while it is not assumed. */
  position = -1;
  /** How many assumptions came before the one that brought it. */
  level = 0;
  /** `distance` is that from the solver's point number `stamp`. */
  stamp = -1;
  distance = 0;
}

/** A fact as a sparse row of floats. They are worked out when first needed. */
export class FactRow extends Noted {
  variables: number[] | undefined;
  coefficients: number[] = [];
  norm = 1;
  /** Whether the floats are the fact's own whole numbers, with nothing rounded. */
  whole = true;

  constructor(readonly fact: Fact) {
    super();
  }
}

export class Disjunction extends Noted {
  /** Whether one of its cases is assumed. */
  taken = false;
  private made: readonly (readonly Part[])[] | undefined;

  constructor(readonly choice: Pick<Choice, 'cases' | 'reason'>) {
    super();
  }

  get cases(): readonly (readonly Part[])[] {
    return (this.made ??= partsOfEach(this.choice.cases()));
  }
}

export type Part = FactRow | Disjunction;

const partOf = (part: Fact | Choice): Part =>
  part.kind === 'fact' ? new FactRow(part) : new Disjunction(part);

export const partsOf = (formula: Formula): readonly Part[] => formula.map(partOf);

/** The same for several formulas. What they have in common is evaluated once. */
export const partsOfEach = (formulas: readonly Formula[]): readonly (readonly Part[])[] => {
  if (formulas.length < 3) return formulas.map(partsOf);
  const made = new Map<Fact | Choice, Part>();
  return formulas.map((formula) =>
    formula.map((source) => {
      let part = made.get(source);
      if (part === undefined) made.set(source, (part = partOf(source)));
      return part;
    }),
  );
};

/** Gives each variable a number, and each fact its row. */
export class Numbering {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(name: string): number {
    let number = this.numbers.get(name);
    if (number === undefined) this.numbers.set(name, (number = this.names.push(name) - 1));
    return number;
  }

  private add(row: FactRow, variables: number[], factor: number, form: Form): void {
    if (typeof form !== 'string') {
      for (let k = 0; k < form.length; k++)
        this.add(row, variables, form[k][0] === 1n ? factor : factor * Number(form[k][0]), form[k][1]);
      return;
    }
    if (!(Math.abs(factor) < 2 ** 40)) row.whole = false;
    const variable = this.numberOf(form);
    const at = variables.indexOf(variable);
    if (at >= 0) row.coefficients[at] += factor;
    else row.coefficients[variables.push(variable) - 1] = factor;
  }

  fill(row: FactRow): number[] {
    const variables: number[] = [];
    this.add(row, variables, 1, row.fact.larger);
    this.add(row, variables, -1, row.fact.smaller);
    let squares = 0;
    for (const coefficient of row.coefficients) squares += coefficient * coefficient;
    row.norm = Math.sqrt(squares) || 1;
    return (row.variables = variables);
  }
}
