/** The audit as `audit --json` prints it. docs/reports.md explains each field. Sizes and ratios are text. */
import type { Denominator } from '../../../spec/model/denominator';

type Each<A> = Readonly<Record<Denominator, A>>;

export interface LowerBoundJson {
  readonly ratio: string;
  readonly certificate: string;
  readonly known: string;
}

export interface UpperBoundJson {
  readonly ratio: string;
  readonly certificate: string;
  readonly algorithm: string;
  readonly witness?: InstanceJson;
}

interface InstanceJson {
  readonly jobs: readonly string[];
  readonly ratio: string;
}

interface BoundsJson {
  readonly lowerBound?: LowerBoundJson;
  readonly upperBound?: UpperBoundJson;
}

/** A claim on one instance has no algorithm, so its counterexample has `jobs` and `ratio` alone. */
export interface CounterexampleJson extends InstanceJson {
  readonly assignment?: readonly number[];
  readonly loads?: readonly string[];
  readonly makespan?: string;
  readonly paperBound?: string;
  readonly optimum?: string;
  readonly bestAssignment?: readonly number[];
  readonly everyTieBreak?: boolean;
}

export interface JudgementJson extends BoundsJson {
  readonly verdict: 'proved' | 'refuted' | 'unrefuted';
  readonly trueValue?: string;
  readonly counterexample?: CounterexampleJson;
  readonly certificate?: string;
  readonly instance?: InstanceJson;
  readonly searched?: { readonly maxSum: number; readonly instances: number };
  readonly machines?: number;
  readonly provedFor?: readonly { readonly machines: number; readonly certificate: string }[];
  readonly restsOn?: 'coq';
  readonly coq?: {
    readonly name: string;
    readonly file: string;
    readonly shows: 'true' | 'false';
    readonly checked: false;
  };
  readonly command: string;
}

export interface ClaimJson {
  readonly id: string;
  readonly place: string;
  readonly section?: string;
  readonly alsoIn?: readonly string[];
  readonly ours?: true;
  readonly statement: string;
  readonly algorithm?: string;
  readonly remark?: string;
  readonly against: Each<JudgementJson>;
}

export interface ExampleJson {
  readonly place: string;
  readonly machines: number;
  readonly jobs: readonly string[];
  readonly placed: string;
  readonly makespan: string;
  readonly paperBound: string;
  readonly optimum: string;
  readonly ratios: Each<string>;
  readonly printedRatio: string;
  readonly agrees: boolean;
}

export interface CitedRowJson extends BoundsJson {
  readonly table: number;
  readonly machines: number;
  readonly known: string;
  readonly printed: { readonly lower?: string; readonly upper: string };
  readonly cited: string;
  readonly reached: boolean;
  readonly upperReached: boolean;
  readonly algorithm: string;
  readonly origin?: 'authors' | 'reconstruction' | 'ours';
}

export interface FormulaJson {
  readonly formula: string;
  readonly at: string;
  readonly quoted: string;
  readonly verdict: 'proved' | 'refuted' | 'not tight' | 'open';
  readonly lowerBound?: Omit<LowerBoundJson, 'known'>;
  readonly upperBound?: Omit<LowerBoundJson, 'known'>;
}

export interface AuditReport {
  readonly version: string;
  readonly claims?: readonly ClaimJson[];
  readonly errata?: readonly {
    readonly place: string;
    readonly printed: string;
    readonly correction: string;
  }[];
  readonly examples?: readonly ExampleJson[];
  readonly related?: readonly CitedRowJson[];
  readonly formulas?: readonly FormulaJson[];
  readonly ratios?: readonly {
    readonly algorithm: string;
    readonly machines: number;
    readonly against: Partial<Each<UpperBoundJson>>;
  }[];
  readonly brackets?: readonly (BoundsJson & { readonly machines: number; readonly against: Denominator })[];
  readonly certificates: readonly {
    readonly file: string;
    readonly sha256: string;
    readonly statement: string;
  }[];
  readonly problems: readonly { readonly file: string; readonly message: string }[];
}
