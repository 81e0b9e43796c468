/** Rules, as Coq functions. */
import type { Family } from '../../../spec/algorithms/algorithm';
import { checkFailed, raise } from '../../../spec/model/failure';
import { allMachines } from '../../../spec/model/schedule';
import type { Line, Rule } from '../../../spec/rule/syntax';
import { coqName } from './names';
import { BOOLEAN, comment, condition, naturals } from './syntax';

/** A family for any m becomes one definition, once its rule is seen to be the same for this many. */
const MACHINE_COUNTS_COMPARED = 64;

const takesAnyCount = ({ machines }: Family): boolean => machines.least < machines.most;

/** The Coq term for an algorithm on a given number of machines. */
export const algorithmTerm = (family: Family, machines: number): string =>
  takesAnyCount(family) ? `(${coqName(family.id)} ${machines})` : coqName(family.id);

const target = ({ target: candidates }: Line): string =>
  candidates.length === 1 ? `M ${candidates[0]}` : `lightest past ${naturals(candidates)}`;

export const ruleDefinition = (name: string, { lines }: Rule): string =>
  `Definition ${name} : algorithm := fun Sum past p =>\n  ${lines
    .map((line) =>
      line.condition ? `if ${condition(line.condition, BOOLEAN)} then ${target(line)}` : target(line),
    )
    .join('\n  else ')}.`;

const isLightestOfAll = (rule: Rule | undefined): boolean =>
  rule?.lines.length === 1 && rule.lines[0].target.join() === allMachines(rule.machines).join();

const definition = (family: Family): string => {
  const name = coqName(family.id);
  const { rule } = family.on(family.machines.least);
  if (rule && !takesAnyCount(family)) return ruleDefinition(name, rule);
  return allMachines(MACHINE_COUNTS_COMPARED).every((m) => isLightestOfAll(family.on(m).rule))
    ? `Definition ${name} (m : nat) : algorithm := fun Sum past p =>\n  lightest past (machines m).`
    : raise(checkFailed(`${family.id}: for every m, only the rule "else lightest" can be written in Coq`));
};

export const rules = (families: readonly Family[]): readonly string[] => [
  'From Semionline Require Export Language.',
  ...families.map((family) => `${comment(`${family.id}: ${family.source}.`)}\n${definition(family)}`),
];
