/** Has Coq confirm that a cited theorem says what the audit's claim says. */
import type { Claim, ForEveryM, Statement } from '../../../spec/claims/claim';
import type { CoqTheorem } from '../../../spec/claims/coq';
import type { Denominator } from '../../../spec/model/denominator';
import { checkFailed, raise } from '../../../spec/model/failure';
import type { Hypotheses } from '../../../spec/model/instance';
import { FAMILIES_IN_COQ } from './generate';
import { moduleOf } from './names';
import { algorithmTerm } from './rules';
import { check, condition, listOf, PROPOSITION, rational, size } from './syntax';

const DENOMINATOR_NAMES: Readonly<Record<Denominator, string>> = { paper: 'Paper', optimum: 'Optimum' };

/** A claim for every m is a TypeScript function. The theorem is compared with it at these. */
const SAMPLED_MACHINES = [2, 3, 4, 7, 20];

/** The instances that satisfy some hypotheses, as a predicate on the jobs. */
const given = ({ pattern, leastJobs, leastSize, sum }: Hypotheses): string => {
  const parts = [
    pattern === 'any' ? 'sizes_at_least 0 jobs' : `${pattern.replace('-', '_')} jobs`,
    ...(leastJobs === undefined ? [] : [`jobs_at_least ${leastJobs} jobs`]),
    ...(leastSize === undefined ? [] : [`sizes_at_least ${size(leastSize)} jobs`]),
    ...(sum === undefined ? [] : [`total jobs == ${size(sum)}`]),
  ];
  return `(fun jobs => ${parts.join(' /\\ ')})`;
};

const algorithmOf = (statement: { readonly algorithm: string; readonly machines: number }): string =>
  algorithmTerm(
    FAMILIES_IN_COQ.find(({ id }) => id === statement.algorithm) ??
      raise(checkFailed(`Generated/Rules.v has no rule for ${statement.algorithm}`)),
    statement.machines,
  );

/** `ratio`, if given, is written in the place of the statement's own. */
const proposition = (
  statement: Exclude<Statement, ForEveryM>,
  against: Denominator,
  ratio?: string,
): string => {
  if (statement.kind === 'loads') {
    const { invariant } = statement;
    const holds = `(fun Sum l => ${condition(invariant.condition, PROPOSITION)})`;
    return `${invariant.when === 'end' ? 'at_end' : 'always'} ${algorithmOf(statement)} ${given(invariant.given)} ${holds}`;
  }
  const [denominator, r] = [DENOMINATOR_NAMES[against], ratio ?? rational(statement.ratio)];
  switch (statement.kind) {
    case 'upper-bound': {
      const [algorithm, m] = [algorithmOf(statement), statement.machines];
      const loads = statement.on?.map((j) => `load (run ${algorithm} jobs) ${j}`);
      return loads
        ? `forall jobs, ${given(statement.given)} jobs -> within ${denominator} ${m} jobs ${r} (largest ${listOf(loads)})`
        : `competitive ${denominator} ${m} ${algorithm} ${given(statement.given)} ${r}`;
    }
    case 'lower-bound':
    case 'achievable':
      return `${statement.kind.replace('-', '_')} ${denominator} ${statement.machines} ${given(statement)} ${r}`;
    case 'hard-instance': {
      const { machines, jobs } = statement.instance;
      return `hard_instance ${denominator} ${machines} ${listOf(jobs.map(size))} ${r}`;
    }
  }
};

export const citationChecks = (claims: readonly Claim[], cited: CoqTheorem): readonly string[] => {
  const { name, file, claim, against, shows } = cited;
  const { statement } =
    claims.find(({ id }) => id === claim) ??
    raise(checkFailed(`${name} is cited for ${claim}, and there is no such claim`));
  const theorem = `${moduleOf(file)}.${name}`;
  const signed = (text: string): string => (shows === 'true' ? text : `~ (${text})`);
  const complaint = `${name} does not say that ${claim} is ${shows} against ${against}`;
  const checks =
    statement.kind === 'for-every-m'
      ? SAMPLED_MACHINES.map((m) =>
          check(
            `exists r, ${signed(proposition(statement.on(m), against, 'r'))} /\\ r == ${rational(statement.on(m).ratio)}`,
            `eexists; split; [apply ((${theorem} : forall m, (2 <= m)%nat -> _) ${m}%nat); repeat constructor | reflexivity]`,
            `${complaint} for m = ${m}`,
          ),
        )
      : [check(signed(proposition(statement, against)), `apply ${theorem}`, complaint)];
  return [`Require ${moduleOf(file)}.`, ...checks];
};
