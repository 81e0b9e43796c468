/** `semionline/testing`: the oracle for JavaScript, under any test runner. Sizes are decimal strings. */
import { inspect } from 'node:util';
import type { Arbitrary } from 'fast-check';
import * as E from 'fp-ts/Either';
import * as t from 'io-ts';
import { closed, decode, wholeBetween } from '../spec/model/codec';
import { showDecimal } from '../spec/model/decimal';
import { orThrow, orThrowAt } from '../spec/model/failure';
import type { Machine } from '../spec/model/schedule';
import type { Algorithm } from './algorithms/catalogue';
import { loadAlgorithm } from './node/algorithm';
import * as arbitraries from './oracle/arbitraries';
import { examine, STOP } from './oracle/examine';
import { DEFAULT_SEED, MOST_EFFORT, rulePlan } from './oracle/plans';
import { withDefaults } from './oracle/random';
import { type Answer, asMachine, showValue, setupOf, type Fault, type Jobs } from './oracle/subject';
import { testableMachines } from './oracle/samples';
import { inputOf } from './oracle/vectors';
import { checkText } from './report/check';

/** Gives the machine, from 1, of each job. `max` is there if the algorithm knows Max. */
export type Scheduler = (
  jobs: string[],
  known: { readonly machines: number; readonly sum: string; readonly max?: string },
) => readonly number[];

/** These mean what the options of `semionline check` mean. */
export interface CheckOptions {
  readonly machines?: number;
  readonly strict?: boolean;
  readonly maxSum?: number;
  readonly random?: number;
  readonly seed?: number;
}

const Options = closed(
  {},
  {
    machines: t.number,
    strict: t.boolean,
    maxSum: wholeBetween(0, MOST_EFFORT.maxSum),
    random: wholeBetween(0, MOST_EFFORT.random),
    seed: wholeBetween(0, MOST_EFFORT.seed),
  },
);

const load = (name: string, machines?: number): Algorithm => {
  const algorithm = orThrow(loadAlgorithm(name, machines));
  orThrow(testableMachines(algorithm.spec.machines));
  return algorithm;
};

const asText = (jobs: Jobs): string[] => jobs.map(showDecimal);

/** Sizes in an order that the algorithm admits: half with no design, and half from `thresholdInstances`. */
export const instances = (
  algorithm: string,
  options: Pick<CheckOptions, 'machines'> = {},
): Arbitrary<string[]> =>
  withDefaults(() => arbitraries.instancesFor(load(algorithm, options.machines))).map(asText);

/** Sizes with a step exactly on one of the algorithm's thresholds, or just off it. */
export const thresholdInstances = (
  algorithm: string,
  options: Pick<CheckOptions, 'machines'> = {},
): Arbitrary<string[]> =>
  withDefaults(() => arbitraries.thresholdInstances(load(algorithm, options.machines))).map(asText);

const answerOf = (scheduler: Scheduler, { knows, spec: { machines } }: Algorithm, jobs: Jobs): Answer => {
  const { jobs: sizes, ...amounts } = inputOf(knows, jobs);
  const call = E.tryCatch(
    (): unknown => scheduler([...sizes], { machines, ...amounts }),
    (error): Fault => ({ kind: 'crash', message: `It threw ${inspect(error).split('\n', 3).join('\n')}` }),
  );
  const named = E.flatMap(call, (result): E.Either<Fault, readonly Machine[]> => {
    if (Array.isArray(result) && result.length === jobs.length)
      return E.traverseArrayWithIndex((k, value) => asMachine(value, k + 1, machines))(result);
    return E.left({
      kind: 'bad-reply',
      message: `It returned ${showValue(result)}, not an array with a machine for each job.`,
    });
  });
  return E.isRight(named) ? { jobs, assignment: named.right } : { jobs, assignment: [], fault: named.left };
};

/** Throws an `Error` that shows a shrunk instance, unless the scheduler follows the algorithm on every case. */
export const assertFollowsSpec = (
  algorithm: string,
  scheduler: Scheduler,
  options: CheckOptions = {},
): void => {
  const { machines, strict = false, ...effort } = orThrowAt('options', decode(Options, options));
  const reference = load(algorithm, machines);
  const examination = examine(rulePlan(reference, strict, effort));
  let next = examination.next();
  while (!next.done)
    next = examination.next(
      next.value === STOP ? { jobs: [], assignment: [] } : answerOf(scheduler, reference, next.value),
    );
  if (next.value.failure)
    throw new Error(
      checkText({ ...next.value, setup: setupOf(reference), seed: effort.seed ?? DEFAULT_SEED }),
    );
};
