/** What the paper says of the loads. The statements themselves are in spec/algorithms. */
import { twoDs } from '../algorithms/2ds';
import { threeDs } from '../algorithms/3ds';
import type { Family } from '../algorithms/algorithm';
import { i2ds } from '../algorithms/i2ds';
import { i3ds } from '../algorithms/i3ds';
import { i3dsAsPrinted } from '../algorithms/i3ds-as-printed';
import type { Invariant } from '../algorithms/invariant';
import type { Claim, Statement } from './claim';
import { upperBound } from './theorems';

const inBrief = (invariant: Invariant): string =>
  invariant.kind === 'ratio'
    ? `${invariant.on?.map((j) => `l${j}`).join(', ')} ≤ ${invariant.bound.text}·C_OPT`
    : (invariant.when === 'end' ? 'final ' : '') +
      invariant.text.replace('<=', '≤').replace('>=', '≥').replace(' * ', '·');

const statementOf = (algorithm: string, machines: number, invariant: Invariant): Statement => {
  if (invariant.kind === 'loads') return { kind: 'loads', algorithm, machines, invariant };
  if (!invariant.bound.value) throw new Error(`${invariant.name} has no rational bound`);
  return { ...upperBound(algorithm, machines, invariant.given, invariant.bound.value), on: invariant.on };
};

/** `names` gives each claim's id, and the name of its invariant. */
const claimsOn = (family: Family, names: Readonly<Record<string, string>>): readonly Claim[] => {
  const { machines, invariants } = family.on(family.machines.least);
  return Object.entries(names).map(([id, name]) => {
    const invariant = invariants.find((candidate) => candidate.name === name);
    if (!invariant) throw new Error(`${family.id} has no invariant ${name}`);
    const strictly = invariant.given.pattern === 'decreasing' ? ' on strictly decreasing sizes' : '';
    const many = invariant.given.leastJobs ? `, ${invariant.given.leastJobs} or more` : '';
    return {
      id,
      place: invariant.place,
      brief: `${id.startsWith(family.id) ? '' : `${family.id}: `}${inBrief(invariant)}`,
      sentence: `Under ${family.id}${strictly}${many}, ${invariant.sentence}`,
      statement: statementOf(family.id, machines, invariant),
    };
  });
};

export const LOAD_CLAIMS: readonly Claim[] = [
  ...claimsOn(twoDs, { '2ds-m1': 'firstMachineHoldsAtMostHalf' }),
  ...claimsOn(i2ds, {
    'i2ds-m1': 'firstMachineHoldsAtMostSevenTwelfths',
    'i2ds-m2-least': 'secondMachineEndsWithFiveTwelfths',
    'i2ds-m2-most': 'secondMachineStaysBelowSevenTwelfths',
  }),
  ...claimsOn(threeDs, {
    '3ds-m1': 'firstMachineHoldsAtMostAThird',
    '3ds-m2-m3': 'otherMachinesStayWithinThreeHalves',
    'theorem-8-step-1': 'firstMachineEndsAtMostSecond',
    'theorem-8-step-2': 'thirdMachineEndsAtMostSecond',
    'theorem-8-step-3': 'secondMachineHoldsAtMostTwoFifths',
    'theorem-8-step-4': 'thirdMachineEndsWithFourFifteenths',
    'theorem-8-step-5': 'thirdMachineStaysBelowTwoFifths',
  }),
  ...claimsOn(i3ds, {
    'i3ds-m1': 'firstMachineHoldsAtMostAThird',
    'i3ds-m2': 'secondMachineHoldsAtMostTenTwentySevenths',
    'i3ds-m3-least': 'thirdMachineEndsWithEightTwentySevenths',
    'i3ds-m3-most': 'thirdMachineHoldsAtMostTenTwentySevenths',
  }),
  ...claimsOn(i3dsAsPrinted, { 'i3ds-as-printed-m2': 'secondMachineHoldsAtMostTenTwentySevenths' }),
];
