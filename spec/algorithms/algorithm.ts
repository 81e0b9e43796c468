import { orThrow } from '../model/failure';
import type { Knowledge } from '../model/knowledge';
import { plainAmounts } from '../model/promises';
import type { Machine } from '../model/schedule';
import { loadsBefore, type Trace } from '../model/trace';
import { applyRule, NO_JOBS, recollect } from '../rule/meaning';
import { parseRule } from '../rule/parse';
import type { Rule } from '../rule/syntax';
import type { Invariant, RatioInvariant } from './invariant';

/** Where one job may go, given the steps before it. The first of `allowed` is the reference's own choice. */
export interface Decision {
  readonly allowed: readonly Machine[];
  /** The line of the rule that applied. */
  readonly reason: string;
}

/** An algorithm on a given number of machines, stated without its fold. */
export interface Spec {
  readonly machines: number;
  /** Present if the rule language can state the algorithm. */
  readonly rule?: Rule;
  /** Whether the algorithm's source leaves the choice among equal loads open. */
  readonly ties: 'open' | 'fixed';
  /** One decision for each step of a trace, whoever produced it. */
  readonly decide: (trace: Trace) => readonly Decision[];
  /** What the paper states or aims at, true or not. */
  readonly invariants: readonly Invariant[];
  /** The competitive ratios that this project holds the algorithm to. */
  readonly guarantees: readonly RatioInvariant[];
  /** Mistakes that implementers are known to make, each with sizes that show it. They become test vectors. */
  readonly knownBugs?: readonly { readonly id: string; readonly sizes: string; readonly bug: string }[];
}

/** An algorithm, for each number of machines that it works on. */
export interface Family {
  readonly id: string;
  readonly summary: string;
  readonly source: string;
  /** Whose rule it is: as its authors state it, rebuilt from second-hand accounts, or this project's own. */
  readonly origin: 'authors' | 'reconstruction' | 'ours';
  readonly knows: Knowledge;
  /** Whether sorting the jobs is the algorithm's own first step, when it is given all of them at once. */
  readonly sortsFirst?: boolean;
  /** `most` is `Infinity` if any larger number will do. */
  readonly machines: { readonly least: number; readonly most: number };
  readonly on: (machines: number) => Spec;
}

type Choices = Pick<Spec, 'machines' | 'rule' | 'ties' | 'decide'>;

export const choicesOfRule = (rule: Rule, ties: Spec['ties'] = 'fixed'): Choices => ({
  machines: rule.machines,
  rule,
  ties,
  decide: (trace) => {
    const told = plainAmounts(rule.knows, trace.jobs, trace.told);
    if (rule.knows.optimum && !told.optimum) throw new Error('the trace does not say what Opt was told');
    let past = NO_JOBS;
    return trace.steps.map(({ size }, k) => {
      past = recollect(past, size, told);
      const { line, tied } = applyRule(rule, { ...told, ...past, loads: loadsBefore(trace, k), size });
      return { allowed: ties === 'open' ? tied : [tied[0]], reason: line.text };
    });
  },
});

/** The choices of one of the project's own rules, given line by line. */
export const byRule = (lines: readonly string[], ties?: Spec['ties']): Choices =>
  choicesOfRule(orThrow(parseRule(`${lines.join('\n')}\n`)), ties);

/** For an algorithm that works on one number of machines only. */
export const only = (spec: Spec): Pick<Family, 'machines' | 'on'> => ({
  machines: { least: spec.machines, most: spec.machines },
  on: () => spec,
});
