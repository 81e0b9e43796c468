import type { Claim } from '../../spec/claims/claim';
import { EXAMPLES } from '../../spec/claims/examples';
import { RELATED } from '../../spec/claims/related';
import {
  type AcceptedCertificate,
  Certificates,
  type CertificateProblem,
  type CertificateStore,
} from './certificates';
import { type RatioCurves, findCurves } from './curves';
import { recompute, type RecomputedExample } from './examples';
import { judge, type JudgedClaim } from './judge';
import { type BestRatioRange, bestRatioRanges, certifiedRatios, type AlgorithmRatios } from './ratios';
import { checkRow, type CheckedRow } from './related';

/** What to look into. No certificate is read but those that it needs. */
export interface AuditRequest {
  readonly claims?: readonly Claim[];
  readonly examples?: boolean;
  readonly related?: boolean;
  readonly ratios?: boolean;
  /** Only together with `ratios`. */
  readonly curves?: boolean;
}

/** A part is absent if it was not asked for. */
export interface Audit {
  readonly claims?: readonly JudgedClaim[];
  readonly examples?: readonly RecomputedExample[];
  readonly related?: readonly CheckedRow[];
  readonly ratios?: readonly AlgorithmRatios[];
  readonly brackets?: readonly BestRatioRange[];
  readonly curves?: readonly RatioCurves[];
  readonly certificates: readonly AcceptedCertificate[];
  readonly problems: readonly CertificateProblem[];
}

export const runAudit = (
  { claims, examples, related, ratios, curves }: AuditRequest,
  store: CertificateStore,
): Audit => {
  const certificates = new Certificates(store);
  const rated = ratios ? certifiedRatios(certificates.allIn('ratios')) : undefined;
  const games = related || ratios ? certificates.allIn('adversary') : [];
  const parts = {
    claims: claims?.map((claim) => judge(claim, certificates)),
    examples: examples ? EXAMPLES.map(recompute) : undefined,
    related: related ? RELATED.map((row) => checkRow(row, games)) : undefined,
    ratios: rated,
    brackets: rated && bestRatioRanges(rated, games),
    curves: curves && rated ? findCurves(rated) : undefined,
  };
  return { ...parts, certificates: certificates.accepted(), problems: certificates.problems() };
};
