/** Runs a fold one job at a time, and holds the jobs to what was promised. Every value here is immutable. */
import * as E from 'fp-ts/Either';
import type { Fact } from '../../../spec/algorithms/algorithm';
import { type Decimal, showDecimal, ZERO } from '../../../spec/model/decimal';
import { badInput, type Failure, type Result } from '../../../spec/model/failure';
import type { Assignment, Machine } from '../../../spec/model/schedule';
import type { Algorithm } from '../catalogue';
import { initialState, type State } from '../fold';
import { brokenPromise, sizeRose } from './promise';

/** Whatever is promised is enforced, whether or not the algorithm needs it. */
export interface Promised {
  readonly sum?: Decimal;
  readonly max?: Decimal;
}

/** The jobs so far, latest first. Sessions share it, so a step copies nothing. */
interface History {
  readonly size: Decimal;
  readonly machine: Machine;
  readonly earlier?: History;
}

export interface Session {
  readonly algorithm: Algorithm;
  readonly promised: Promised;
  readonly state: State;
  readonly arrived: Decimal;
  readonly maxArrived: boolean;
  readonly history?: History;
}

export const startSession = (algorithm: Algorithm, promised: Promised): Result<Session> => {
  const missing = algorithm.knows.find((fact: Fact) => fact !== 'decreasing' && promised[fact] === undefined);
  if (missing) return E.left(badInput(`${algorithm.id} must be told the ${missing} in advance`));
  const { sum = ZERO, max = ZERO } = promised;
  if (promised.sum && max.gt(sum))
    return E.left(badInput(`the max ${showDecimal(max)} is larger than the sum ${showDecimal(sum)}`));
  const state = initialState(algorithm.fold, { machines: algorithm.spec.machines, sum, max });
  return E.right({ algorithm, promised, state, arrived: ZERO, maxArrived: false });
};

const objection = (session: Session, size: Decimal, arrived: Decimal): Failure | undefined => {
  const { algorithm, promised, history } = session;
  const job = session.state.placed + 1;
  const past = (promise: 'past-sum' | 'past-max', words: string, limit: Decimal): Failure =>
    brokenPromise(promise, job, `job ${job} (size ${showDecimal(size)}) ${words} ${showDecimal(limit)}`);
  if (history && algorithm.knows.includes('decreasing') && size.gt(history.size))
    return sizeRose(job, size, history.size);
  if (promised.sum?.lt(arrived))
    return past('past-sum', 'takes the total past the promised Sum', promised.sum);
  if (promised.max?.lt(size)) return past('past-max', 'is larger than the promised Max', promised.max);
  return undefined;
};

export const feedSession = (session: Session, size: Decimal): Result<Session> => {
  const arrived = session.arrived.plus(size);
  const failure = objection(session, size, arrived);
  if (failure) return E.left(failure);
  const { algorithm, promised } = session;
  const state = algorithm.fold.step(session.state, size);
  const maxArrived = session.maxArrived || promised.max?.eq(size) === true;
  const history = { size, machine: state.machine, earlier: session.history };
  return E.right({ algorithm, promised, state, arrived, maxArrived, history });
};

/** The whole assignment, if the jobs fed are all that was promised. */
export const finishSession = ({
  promised,
  state,
  arrived,
  maxArrived,
  history,
}: Session): Result<Assignment> => {
  const short = (promise: 'short-of-sum' | 'short-of-max', message: string): Result<Assignment> =>
    E.left(brokenPromise(promise, state.placed + 1, message));
  if (promised.sum?.gt(arrived))
    return short(
      'short-of-sum',
      `the jobs end at ${showDecimal(arrived)}, short of the promised Sum ${showDecimal(promised.sum)}`,
    );
  if (promised.max && !maxArrived)
    return short('short-of-max', `no job had the promised Max ${showDecimal(promised.max)}`);
  const assignment: Machine[] = [];
  for (let entry = history; entry; entry = entry.earlier) assignment.push(entry.machine);
  return E.right(assignment.reverse());
};
