/** The stated invariants that their own algorithm breaks, each with an instance that shows it. */
export const REFUTED = {
  i2ds: {
    secondMachineStaysBelowSevenTwelfths: '1',
  },
  '3ds': {
    firstMachineEndsAtMostSecond: '6 5 4 3',
    thirdMachineEndsAtMostSecond: '6 5 4 3',
    secondMachineHoldsAtMostTwoFifths: '5 3 2 1',
    thirdMachineEndsWithFourFifteenths: '6 3 2 1',
    thirdMachineStaysBelowTwoFifths: '9 8 2 1',
  },
  i3ds: {
    thirdMachineHoldsAtMostTenTwentySevenths: '1',
  },
  'i3ds-as-printed': {
    secondMachineHoldsAtMostTenTwentySevenths: '6 5 3 2 1',
    thirdMachineEndsWithEightTwentySevenths: '6 5 3 2 1',
    thirdMachineHoldsAtMostTenTwentySevenths: '1',
  },
};

export const isRefuted = (id, { name }) => REFUTED[id]?.[name] !== undefined;
