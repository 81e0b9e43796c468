/** Linear facts about variables that are never negative, joined by "and" and "or". */

/** The coefficient of each variable. Those past the end are 0. There is no constant part. */
export type Form = readonly bigint[];

export const variable = (index: number): Form =>
  Array.from({ length: index + 1 }, (_, v) => BigInt(v === index));

export const combine = (parts: readonly (readonly [factor: bigint, form: Form])[]): Form => {
  const sum: bigint[] = [];
  for (const [factor, form] of parts) {
    while (sum.length < form.length) sum.push(0n);
    for (let v = 0; v < form.length; v++) if (form[v] !== 0n) sum[v] += factor * form[v];
  }
  return sum;
};

export const plus = (...forms: readonly Form[]): Form => combine(forms.map((form) => [1n, form]));
export const times = (factor: bigint | number, form: Form): Form => combine([[BigInt(factor), form]]);

/** form ≥ 0, or form > 0 if `strict`. */
export interface Fact {
  readonly kind: 'fact';
  readonly form: Form;
  readonly strict: boolean;
}

/** At least one of the cases holds. They are made on demand, since there can be very many. */
export interface Choice {
  readonly kind: 'choice';
  readonly cases: () => readonly Formula[];
}

/** All of these hold. */
export type Formula = readonly (Fact | Choice)[];

export const TRUE: Formula = [];
export const FALSE: Formula = [{ kind: 'fact', form: [], strict: true }];

export const isFalse = (formula: Formula): boolean => formula.includes(FALSE[0]);

export const atMost = (a: Form, b: Form, strict = false): Formula => [
  { kind: 'fact', form: plus(b, times(-1, a)), strict },
];
export const below = (a: Form, b: Form): Formula => atMost(a, b, true);
export const equal = (a: Form, b: Form): Formula => all(atMost(a, b), atMost(b, a));

export const all = (...parts: readonly Formula[]): Formula => parts.flat();

export const choice = (make: () => readonly Formula[]): Formula => {
  let cases: readonly Formula[] | undefined;
  return [{ kind: 'choice', cases: () => (cases ??= make()) }];
};

const denial = ([only, ...rest]: Formula): Formula =>
  only.kind === 'fact' && rest.length === 0 ? atMost(only.form, [], !only.strict) : TRUE;

/** If any case holds, one is the first to. So a case may assume that single facts before it are false. */
export const any = (...cases: readonly Formula[]): Formula => {
  const possible = cases.filter((formula) => !isFalse(formula));
  if (possible.some((formula) => formula.length === 0)) return TRUE;
  if (possible.length <= 1) return possible[0] ?? FALSE;
  return choice(() => {
    const denials = possible.map(denial);
    return possible.map((formula, k) => all(formula, ...denials.slice(0, k)));
  });
};
