import * as E from 'fp-ts/Either';
import { badInput, limitReached, quote, type Result } from './failure';
import type { Pattern } from './instance';
import { LIMITS } from './limits';

/** What a scheduler is promised before the first job. Scaling changes no ratio, so the amounts are whole. */
export interface GameKnowledge {
  readonly pattern: Exclude<Pattern, 'equal'>;
  /** The total of all sizes. */
  readonly sum?: bigint;
  /** The largest size. Some job has it. */
  readonly max?: bigint;
  /** The makespan of the best schedule, exactly. */
  readonly optimum?: bigint;
  /** Every size lies between these two, ends included. No job need have either. */
  readonly sizes?: { readonly least: bigint; readonly most: bigint };
}

/** Whether what is left of Sum may arrive as arbitrarily small jobs. */
export const allowsSmallJobs = ({ sum, sizes }: GameKnowledge): boolean =>
  sum !== undefined && (sizes === undefined || sizes.least === 0n);

export const parseWhole = (text: string): Result<bigint> => {
  if (!/^(0|[1-9]\d*)$/.test(text)) return E.left(badInput(`${quote(text)} is not a whole number`));
  return text.length > LIMITS.digits
    ? E.left(limitReached(`${quote(text)} has more than the limit of ${LIMITS.digits} digits`))
    : E.right(BigInt(text));
};

const PATTERN_WORDS = {
  any: [],
  'non-increasing': ['sizes never rise'],
  decreasing: ['sizes strictly decrease'],
};

/** `sizes never rise, Sum = 18` */
export const describeKnowledge = ({ pattern, sum, max, optimum, sizes }: GameKnowledge): string =>
  [
    ...PATTERN_WORDS[pattern],
    ...(sum === undefined ? [] : [`Sum = ${sum}`]),
    ...(max === undefined ? [] : [`Max = ${max}`]),
    ...(optimum === undefined ? [] : [`optimum = ${optimum}`]),
    ...(sizes === undefined ? [] : [`sizes lie in [${sizes.least}, ${sizes.most}]`]),
  ].join(', ') || 'nothing';
