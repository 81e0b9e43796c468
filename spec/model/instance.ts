import { type Decimal, total } from './decimal';

/** Job sizes in their order of arrival, for some identical machines. */
export interface Instance {
  readonly machines: number;
  readonly jobs: readonly Decimal[];
}

/** How sizes follow one another. `equal` is the paper's I1 and `decreasing` (strictly) its I2. */
export type Pattern = 'any' | 'non-increasing' | 'equal' | 'decreasing';

const MAY_FOLLOW: Readonly<Record<Pattern, (size: Decimal, before: Decimal) => boolean>> = {
  any: () => true,
  'non-increasing': (size, before) => size.lte(before),
  equal: (size, before) => size.eq(before),
  decreasing: (size, before) => size.lt(before),
};

export const mayFollow = (pattern: Pattern, size: Decimal, before: Decimal): boolean =>
  MAY_FOLLOW[pattern](size, before);

export const hasPattern = (pattern: Pattern, jobs: readonly Decimal[]): boolean =>
  jobs.every((size, k) => k === 0 || mayFollow(pattern, size, jobs[k - 1]));

/** One job alone counts as `equal`. */
export const narrowestPattern = (jobs: readonly Decimal[]): Pattern =>
  (['equal', 'decreasing', 'non-increasing'] as const).find((pattern) => hasPattern(pattern, jobs)) ?? 'any';

/** The instances that a statement is about. */
export interface Hypotheses {
  readonly pattern: Pattern;
  readonly leastJobs?: number;
  readonly leastSize?: Decimal;
  readonly sum?: Decimal;
}

export const satisfies = (
  { pattern, leastJobs, leastSize, sum }: Hypotheses,
  jobs: readonly Decimal[],
): boolean =>
  hasPattern(pattern, jobs) &&
  (leastJobs === undefined || jobs.length >= leastJobs) &&
  (leastSize === undefined || jobs.every((size) => size.gte(leastSize))) &&
  (sum === undefined || total(jobs).eq(sum));
