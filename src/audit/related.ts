import type { Related } from '../../spec/claims/related';
import { orThrow } from '../../spec/model/failure';
import { type Fraction, parseFraction } from '../../spec/model/fraction';
import type { Forced } from './bounds';
import type { Certificates } from './certificates';
import { relatedFile } from './files';

export interface Compared {
  readonly row: Related;
  readonly forced?: Forced;
  /** The table's digits less the certified bound: 0 or below if they are reached. */
  readonly shortfall?: Fraction;
}

/** A row with no lower bound is compared with its upper bound. */
export const compare = (row: Related, certificates: Certificates): Compared => {
  const forced = certificates.consult(relatedFile(row), (certificate) => {
    if (certificate.verified.kind !== 'adversary') return undefined;
    const { machines, knowledge, against, ratio } = certificate.verified.statement;
    return machines === row.machines && against === 'optimum' && row.isTold(knowledge)
      ? { ratio, certificate }
      : undefined;
  });
  const printed = orThrow(parseFraction(row.printed.lower ?? row.printed.upper));
  return { row, forced, shortfall: forced && printed.sub(forced.ratio) };
};
