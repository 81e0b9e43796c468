import type { CitedRow } from '../../spec/claims/related';
import { orThrow } from '../../spec/model/failure';
import { type Fraction, parseFraction } from '../../spec/model/fraction';
import { type Announcement, knowledgeOf } from '../../proofs/kernel/game-announcement';
import type { CertifiedLowerBound } from './evidence';
import type { AcceptedCertificate } from './certificates';

export interface CheckedRow {
  readonly row: CitedRow;
  readonly lowerBound?: CertifiedLowerBound;
  /** The table's digits less the certified bound: 0 or below if they are reached. */
  readonly shortfall?: Fraction;
}

const factsIn = ({ pattern, sum, max, optimum, sizes }: Announcement): number =>
  [pattern !== 'any', sum, max, optimum, sizes].filter(Boolean).length;

/**
 * The best of the games that bear on a row, and of equal ones that which tells the scheduler least.
 * A row with no lower bound is compared with its upper bound.
 */
export const checkRow = (row: CitedRow, games: readonly AcceptedCertificate[]): CheckedRow => {
  const lowerBound = games
    .flatMap((certificate): CertifiedLowerBound | [] => {
      if (certificate.verified.kind !== 'adversary') return [];
      const { machines, knowledge, against, ratio } = certificate.verified.statement;
      return machines === row.machines && against === 'optimum' && row.isTold(knowledgeOf(knowledge))
        ? { ratio, knowledge, certificate }
        : [];
    })
    .sort((a, b) => b.ratio.compare(a.ratio) || factsIn(a.knowledge) - factsIn(b.knowledge))
    .at(0);
  const printed = orThrow(parseFraction(row.printed.lower ?? row.printed.upper));
  return { row, lowerBound, shortfall: lowerBound && printed.sub(lowerBound.ratio) };
};
