import * as t from 'io-ts';
import { wholeBetween } from '../../spec/model/codec';
import { attempt, orThrow, orThrowAt, type Result } from '../../spec/model/failure';
import { parseKnowledge } from '../../spec/model/knowledge';
import { LIMITS } from '../../spec/model/limits';
import { enumerationJson, type EnumerationReport } from '../report/enumerate';
import { DEFAULT_SECONDS, startBudget } from '../search/budget';
import { enumerate as search } from '../search/enumerate/enumerate';
import { type AlgorithmName, algorithmOf, decoded, Machines, optionsOf, Seconds } from './arguments';

/** These mean what the options of `semionline enumerate` mean. */
interface Options {
  readonly machines?: number;
  readonly knows?: string;
  readonly replayAll?: boolean;
  readonly timeLimit?: number;
}

const KNOWN = { machines: Machines, knows: t.string, replayAll: t.boolean, timeLimit: Seconds };

/** The worst ratios and the broken invariants on every whole-number instance with a Sum up to `maxSum`. */
export const enumerate = (
  algorithm: AlgorithmName,
  maxSum: number,
  options: Options = {},
): Result<EnumerationReport> =>
  attempt(() => {
    const { machines, knows = 'nothing', replayAll, timeLimit = DEFAULT_SECONDS } = optionsOf(KNOWN, options);
    const chosen = algorithmOf(algorithm, machines);
    const request = {
      maxSum: decoded('maxSum', wholeBetween(1, LIMITS.enumeratedSum), maxSum),
      knows: orThrowAt('options: knows', parseKnowledge(knows)),
      replayFirst: replayAll ? Infinity : undefined,
    };
    return enumerationJson(chosen, orThrow(search(chosen, request, startBudget(timeLimit))));
  });
