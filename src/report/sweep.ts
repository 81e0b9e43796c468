import { showFraction } from '../../spec/model/fraction';
import { count } from '../../spec/model/text';
import { type SweepResult, type SweepQuestion, questionJson } from '../search/adversary/sweep-record';
import { showRatio } from './numbers';
import { columns } from './table';

type Valued = Extract<SweepResult, { outcome: 'value' }>;

export interface SweepOutcome {
  readonly question: SweepQuestion;
  /** By rising Sum. */
  readonly results: readonly SweepResult[];
  readonly unsolved: readonly bigint[];
}

/** Those whose value is above that of every smaller Sum. The last is the best. */
export const recordHighs = (results: readonly SweepResult[]): readonly Valued[] =>
  results.reduce<readonly Valued[]>((highs, result) => {
    const best = highs.at(-1)?.proof.statement.ratio;
    return result.proof && !best?.gte(result.proof.statement.ratio) ? [...highs, result] : highs;
  }, []);

const resultJson = ({ sum, outcome, proof }: SweepResult): object => ({
  sum: `${sum}`,
  outcome,
  ratio: proof ? showFraction(proof.statement.ratio) : null,
});

export const sweepJson = ({ question, results, unsolved }: SweepOutcome): object => ({
  ...questionJson(question),
  finished: unsolved.length === 0,
  best: recordHighs(results).map(resultJson).at(-1) ?? null,
  results: results.map(resultJson),
  unsolved: unsolved.map(String),
});

export const sweepText = (
  { question: { atLeast }, results, unsolved }: SweepOutcome,
  certificate?: string,
): string => {
  const highs = recordHighs(results);
  const rows = highs.map(({ sum, proof }) => [`${sum}`, showRatio(proof.statement.ratio)]);
  const solved = `${count(results.length, 'game')} solved.`;
  const none = atLeast
    ? `None forces ${showRatio(atLeast)}.`
    : 'None has an instance that keeps the promises.';
  return [
    ...(highs.length > 0
      ? [`${solved} Each of these forces more than all before it:`, ...columns([['Sum', 'value'], ...rows])]
      : [results.length > 0 ? `${solved} ${none}` : solved]),
    ...(highs.length > 0 && certificate !== undefined
      ? [`The certificate of the last is in ${certificate}.`]
      : []),
    ...(unsolved.length > 0
      ? [`Out of time, with ${count(unsolved.length, 'game')} left. The same command goes on from here.`]
      : []),
  ].join('\n');
};
