import * as E from 'fp-ts/Either';
import { badInput, quote, type Result } from '../model/failure';
import type { Claim } from './claim';
import { LOAD_CLAIMS, READINGS } from './loads';
import { QUESTIONS, SECTION_CLAIMS } from './sections';
import { THEOREMS } from './theorems';

export const GROUPS = {
  theorems: THEOREMS,
  loads: LOAD_CLAIMS,
  sections: SECTION_CLAIMS,
  readings: READINGS,
  questions: QUESTIONS,
} as const;

export type ClaimGroup = keyof typeof GROUPS;

export const CLAIMS: readonly Claim[] = Object.values(GROUPS).flat();

/** Takes an id, or a theorem as the paper names it: `4` and `Theorem 4` mean `theorem-4`. */
export const findClaim = (name: string): Result<Claim> => {
  const id = name
    .trim()
    .toLowerCase()
    .replace(/\s+/g, '-')
    .replace(/^(?:theorem|thm\.?)?-?(\d+)(?=-|$)/, 'theorem-$1');
  return E.fromNullable(
    badInput(`unknown claim ${quote(name)}; there are ${CLAIMS.map((claim) => claim.id).join(', ')}`),
  )(CLAIMS.find((claim) => claim.id === id));
};

/** The number of one of the nine theorems. Other claims have none. */
export const theoremNumber = ({ id }: Claim): string | undefined => /^theorem-(\d)$/.exec(id)?.[1];
