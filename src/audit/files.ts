/** Where to look for evidence. Each verdict rests on one file, so a fault in that file always shows. */
import type { Claim, ProblemBound, UpperBound } from '../../spec/claims/claim';

import type { Denominator } from '../../spec/model/denominator';
import { FAMILIES } from '../algorithms/catalogue';

/** An algorithm's ratio on all sizes that never rise. */
export const ratioFile = (algorithm: string, machines: number, against: Denominator): string => {
  const isFixed = FAMILIES.some(({ id, machines }) => id === algorithm && machines.least === machines.most);
  return `ratios/${algorithm}${isFixed ? '' : `-m${machines}`}-${against}.json`;
};

/** On equal sizes, the bound against the paper's denominator serves for the optimum too. */
export const certifiedAgainst = ({ given }: UpperBound, against: Denominator): Denominator =>
  given.pattern === 'equal' ? 'paper' : against;

export const upperBoundFile = ({ id }: Claim, statement: UpperBound, against: Denominator): string =>
  statement.given.pattern === 'non-increasing'
    ? ratioFile(statement.algorithm, statement.machines, against)
    : `claims/${id}-${certifiedAgainst(statement, against)}.json`;

export const invariantFile = ({ id }: Claim): string => `claims/${id}.json`;

/**
 * To show that a ratio is out of reach, the game against the optimum serves for both denominators. On three
 * machines the audit takes the tree of 115/102, which Coq checks too, over the best one known.
 */
export const gameFile = ({ kind, machines, pattern }: ProblemBound, against: Denominator): string => {
  const denominator = against === 'paper' && kind === 'lower-bound' ? '-paper' : '';
  const name = `${pattern === 'decreasing' ? 'strict' : 'decr'}-sum${denominator}-m${machines}`;
  return `adversary/${name}${name === 'decr-sum-m3' ? '-115-102' : ''}.json`;
};
