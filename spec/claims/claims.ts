import * as E from 'fp-ts/Either';
import { badInput, quote, type Result } from '../model/failure';
import type { Claim } from './claim';
import { LOAD_CLAIMS } from './loads';
import { QUESTIONS, SECTION_CLAIMS } from './sections';
import { THEOREMS } from './theorems';

export const GROUPS = {
  theorems: THEOREMS,
  loads: LOAD_CLAIMS,
  sections: SECTION_CLAIMS,
  questions: QUESTIONS,
} as const;

export type Group = keyof typeof GROUPS;

export const CLAIMS: readonly Claim[] = Object.values(GROUPS).flat();

export const findClaim = (id: string): Result<Claim> =>
  E.fromNullable(
    badInput(`unknown claim ${quote(id)}; there are ${CLAIMS.map((claim) => claim.id).join(', ')}`),
  )(CLAIMS.find((claim) => claim.id === id.toLowerCase()));
