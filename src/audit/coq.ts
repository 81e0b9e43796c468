import type { Claim } from '../../spec/claims/claim';
import type { Denominator } from '../../spec/model/denominator';
export const coqTheoremsFor = (
  _claim: Claim,
  _against: Denominator,
): readonly { name: string; file: string; shows: 'true' | 'false' }[] => [];
