/** The table of the field, and the formulas that the paper quotes, from the certificates that verify. */
import { QUOTED_VALUES, type QuotedValue } from '../../spec/claims/formulas';
import { type CitedFigure, FIELD, type Published } from '../../spec/claims/published';
import type { Knowledge } from '../../spec/model/knowledge';
import { type BestBounds, bestBounds, type FieldBound } from './best-bounds';
import type { AcceptedCertificate, Certificates } from './certificates';
import { areClose } from './evidence';

export const FIELD_MACHINES = [2, 3, 4, 5];

/** How one of our ends stands beside the cited one. They count as equal within 0.0001. */
export type Comparison = 'better' | 'equal' | 'short';

export interface FieldCell extends BestBounds {
  readonly machines: number;
  readonly knows: Knowledge;
  readonly published?: Published;
  /** Whether the two ends are within 0.0001 of each other. */
  readonly settled: boolean;
  readonly compared: { readonly lower?: Comparison; readonly upper?: Comparison };
}

const compare = (
  ours: FieldBound | undefined,
  cited: CitedFigure | undefined,
  sign: number,
): Comparison | undefined => {
  if (cited === undefined) return undefined;
  if (ours === undefined) return 'short';
  if (areClose(ours.ratio, cited.value) && areClose(cited.value, ours.ratio)) return 'equal';
  return sign * ours.ratio.compare(cited.value) > 0 ? 'better' : 'short';
};

/** The shipped certificates that bear on any bound. */
export const boundCertificates = (certificates: Certificates): readonly AcceptedCertificate[] =>
  ['adversary', 'ratios'].flatMap((folder) => certificates.allIn(folder));

/** Past four machines, a cell is listed only if it has an upper bound, and a game for its own order of jobs. */
export const fieldCells = (
  certificates: readonly AcceptedCertificate[],
  counts: readonly number[] = FIELD_MACHINES,
): readonly FieldCell[] =>
  counts.flatMap((machines) =>
    FIELD.flatMap(({ knows, published: { [machines]: published } }) => {
      const { lower, upper } = bestBounds(certificates, machines, knows);
      if (machines > 4 && !(upper && lower?.knows.pattern === knows.pattern)) return [];
      const settled = lower !== undefined && upper !== undefined && areClose(lower.ratio, upper.ratio);
      const compared = {
        lower: compare(lower, published?.lower, 1),
        upper: compare(upper, published?.upper, -1),
      };
      return { machines, knows, published, lower, upper, settled, compared };
    }),
  );

export interface JudgedValue extends BestBounds {
  readonly quoted: QuotedValue;
  /** `not tight`: the upper bound holds, and some rule beats it. */
  readonly verdict: 'proved' | 'refuted' | 'not tight' | 'open';
}

export const judgeQuotedValues = (certificates: Certificates): readonly JudgedValue[] => {
  const accepted = [...boundCertificates(certificates), ...certificates.allIn('parameters')];
  return QUOTED_VALUES.map((quoted): JudgedValue => {
    const { machines, knows, ratio, tight } = quoted;
    const bounds = bestBounds(accepted, machines, knows);
    const { lower, upper } = bounds;
    if (lower?.ratio.gt(ratio)) return { ...bounds, quoted, verdict: 'refuted' };
    if (tight && upper?.ratio.lt(ratio)) return { ...bounds, quoted, verdict: 'not tight' };
    const holds = upper?.ratio.lte(ratio) && (!tight || lower?.ratio.equals(ratio));
    return { ...bounds, quoted, verdict: holds ? 'proved' : 'open' };
  });
};
