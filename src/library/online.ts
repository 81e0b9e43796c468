import * as t from 'io-ts';
import { showDecimal } from '../../spec/model/decimal';
import { attempt, orThrow, type Result } from '../../spec/model/failure';
import { feedSession, finishSession, type Session, startSession } from '../algorithms/run/online';
import { type AlgorithmName, algorithmOf, Machines, optionsOf, type Size, sizeOf } from './arguments';
import { type Schedule, scheduleOf } from './schedules';

/** An algorithm between two jobs. It never changes, so it can be fed again after an error, or fed in two ways. */
export interface Online {
  /** How many jobs are placed, and the machine of the last (0 before the first). */
  readonly placed: number;
  readonly machine: number;
  readonly loads: readonly string[];
  /** Places one job. One that breaks a promise is a `broken-promise` failure. */
  readonly feed: (size: Size) => Result<Online>;
  /** The schedule, if the jobs fed are all that was promised. */
  readonly finish: () => Result<Schedule>;
}

const online = (session: Session): Online => {
  const { placed, machine, loads } = session.state;
  return {
    placed,
    machine,
    loads: loads.map(showDecimal),
    feed: (size) => attempt(() => online(orThrow(feedSession(session, sizeOf(`job ${placed + 1}`, size))))),
    finish: () => attempt(() => scheduleOf(orThrow(finishSession(session)), loads)),
  };
};

/** Starts an algorithm with what it is told in advance. */
export const start = (
  algorithm: AlgorithmName,
  options: { readonly sum?: Size; readonly max?: Size; readonly machines?: number } = {},
): Result<Online> =>
  attempt(() => {
    const told = optionsOf({ sum: t.unknown, max: t.unknown, machines: Machines }, options);
    const [sum, max] = (['sum', 'max'] as const).map((fact) =>
      told[fact] === undefined ? undefined : sizeOf(fact, told[fact]),
    );
    return online(orThrow(startSession(algorithmOf(algorithm, told.machines), { sum, max })));
  });
