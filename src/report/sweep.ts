import { showFraction } from '../../spec/model/fraction';
import { count } from '../../spec/model/text';
import { type Finding, type Question, questionJson } from '../search/adversary/sweep-record';
import { showRatio } from './numbers';
import { columns } from './table';

type Valued = Extract<Finding, { outcome: 'value' }>;

export interface Swept {
  readonly question: Question;
  /** By rising Sum. */
  readonly findings: readonly Finding[];
  readonly unsolved: readonly bigint[];
}

/** Those whose value is above that of every smaller Sum. The last is the best. */
export const recordHighs = (findings: readonly Finding[]): readonly Valued[] =>
  findings.reduce<readonly Valued[]>((highs, finding) => {
    const best = highs.at(-1)?.proof.statement.ratio;
    return finding.proof && !best?.gte(finding.proof.statement.ratio) ? [...highs, finding] : highs;
  }, []);

const findingJson = ({ sum, outcome, proof }: Finding): object => ({
  sum: `${sum}`,
  outcome,
  ratio: proof ? showFraction(proof.statement.ratio) : null,
});

export const sweepJson = ({ question, findings, unsolved }: Swept): object => ({
  ...questionJson(question),
  finished: unsolved.length === 0,
  best: recordHighs(findings).map(findingJson).at(-1) ?? null,
  results: findings.map(findingJson),
  unsolved: unsolved.map(String),
});

export const sweepText = (
  { question: { atLeast }, findings, unsolved }: Swept,
  certificate?: string,
): string => {
  const highs = recordHighs(findings);
  const rows = highs.map(({ sum, proof }) => [`${sum}`, showRatio(proof.statement.ratio)]);
  const solved = `${count(findings.length, 'game')} solved.`;
  const none = atLeast
    ? `None forces ${showRatio(atLeast)}.`
    : 'None has an instance that keeps the promises.';
  return [
    ...(highs.length > 0
      ? [`${solved} Each of these forces more than all before it:`, ...columns([['Sum', 'value'], ...rows])]
      : [findings.length > 0 ? `${solved} ${none}` : solved]),
    ...(highs.length > 0 && certificate !== undefined
      ? [`The certificate of the last is in ${certificate}.`]
      : []),
    ...(unsolved.length > 0
      ? [`Out of time, with ${count(unsolved.length, 'game')} left. The same command goes on from here.`]
      : []),
  ].join('\n');
};
