import { describeScope } from '../../proofs/kernel/rule-statement';
import { showDecimal } from '../../spec/model/decimal';
import type { Denominator } from '../../spec/model/denominator';
import { showFraction } from '../../spec/model/fraction';
import type { Ratio } from '../search/prover/ratio';
import type { Question } from '../search/prover/witness';
import { showRatio } from './numbers';
import { columns } from './table';

export interface RatioReport {
  readonly algorithm: string;
  readonly machines: number;
  readonly against: Denominator;
  readonly jobs: number | null;
  readonly pattern: string;
  readonly status: 'exact' | 'bracketed';
  readonly lower: string;
  readonly upper: string;
  readonly attained: boolean | null;
  /** `distance` is `lower` less the witness's own ratio. */
  readonly witness: {
    readonly jobs: readonly string[];
    readonly makespan: string;
    readonly ratio: string;
    readonly distance: string;
  } | null;
}

export const ratioJson = (
  id: string,
  { rule, scope, against }: Question,
  { status, lower, upper, attained, witness }: Ratio,
): RatioReport => ({
  algorithm: id,
  machines: rule.machines,
  against,
  jobs: scope.jobs ?? null,
  pattern: scope.pattern,
  status,
  lower: showFraction(lower),
  upper: showFraction(upper),
  attained: attained ?? null,
  witness: witness
    ? {
        jobs: witness.jobs.map(showDecimal),
        makespan: showDecimal(witness.makespan),
        ratio: showFraction(witness.ratio),
        distance: showFraction(lower.sub(witness.ratio)),
      }
    : null,
});

/** A long run of one size is given once, with its length. */
const withRuns = (sizes: readonly string[]): string =>
  `${sizes.join(' ')} `
    .replace(/(?<!\S)(\S+ )\1{12,}/g, (run, size: string) => `${size}(${run.length / size.length} times) `)
    .trimEnd();

const value = ({ status, lower, upper, attained }: Ratio): string =>
  status === 'bracketed'
    ? `bracketed: at least ${showRatio(lower)}, at most ${showRatio(upper)} (a longer --time-limit may close it)`
    : `exactly ${showRatio(lower)}, ${attained === undefined ? 'not known to be attained' : attained ? 'attained' : 'approached but never attained'}`;

export const ratioText = (id: string, { scope, against }: Question, ratio: Ratio, file?: string): string => {
  const { witness, lower } = ratio;
  const short = witness?.ratio.lt(lower)
    ? `, which is ${showFraction(lower.sub(witness.ratio))} short of ${showFraction(lower)}`
    : '';
  const rows = [
    ['ratio', value(ratio)],
    ...(witness
      ? [
          ['witness', withRuns(witness.jobs.map(showDecimal))],
          [
            'replayed',
            `makespan ${showDecimal(witness.makespan)}, ratio ${showFraction(witness.ratio)}${short}`,
          ],
        ]
      : []),
    [
      'upper bound',
      `proved, and accepted by the kernel; ${file === undefined ? '--certificate FILE saves the proof' : `saved in ${file}`}`,
    ],
  ];
  return [
    `${id} against ${against}, for ${describeScope(scope)}`,
    ...columns(rows).map((line) => `  ${line}`),
  ].join('\n');
};
