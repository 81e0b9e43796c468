/** Turns the options of a check, which the command and `assertFollowsSpec` share, into its plan. */
import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import type { Denominator } from '../../spec/model/denominator';
import { badInput, type Result } from '../../spec/model/failure';
import { type Fraction, parseFraction } from '../../spec/model/fraction';
import { combineKnowledge, DECREASING_AND_SUM, type Knowledge, NOTHING } from '../../spec/model/knowledge';
import type { Algorithm } from '../algorithms/catalogue';
import { testable } from './admitted';
import type { RatioClaim } from './criteria';
import type { CheckPlan } from './examine';
import { type Effort, type NamedStrategy, ratioPlan, rulePlan } from './plans';
import { type Setup, setupOf } from './subject';

export interface CheckRequest extends Effort {
  readonly machines?: number;
  /** With an algorithm, promises beyond its own. Without one, all the promises. */
  readonly knows?: Knowledge;
  readonly wholeNumbers?: boolean;
  readonly strict?: boolean;
  readonly ratio?: Fraction;
  readonly against?: Denominator;
}

export const parseRatio = (text: string): Result<Fraction> =>
  pipe(
    parseFraction(text),
    E.filterOrElseW(
      (ratio) => ratio.gte(1),
      () => badInput('No ratio is below 1.'),
    ),
  );

/** The request has a ratio and a number of machines if there is no algorithm. */
export const planFor = (
  algorithm: Algorithm | undefined,
  request: CheckRequest,
  strategiesFor: (setup: Setup) => readonly NamedStrategy[],
): Result<CheckPlan & { readonly claim?: RatioClaim }> => {
  const { machines = 0, wholeNumbers, strict = false, ratio, against = 'optimum' } = request;
  return pipe(
    combineKnowledge(algorithm?.knows ?? NOTHING, request.knows ?? algorithm?.knows ?? DECREASING_AND_SUM),
    E.flatMap((knows) => {
      const promised = algorithm && (request.knows ? { ...algorithm, knows } : algorithm);
      const told = promised ? setupOf(promised) : { algorithm: 'unknown', machines, knows };
      return E.map((setup: Setup) => {
        if (promised && !ratio) return rulePlan(setup, promised, strict, request);
        const claim = { machines: setup.machines, against, ratio: ratio as Fraction };
        return { ...ratioPlan(setup, claim, strategiesFor(setup), request), claim };
      })(testable({ ...told, wholeNumbers }));
    }),
  );
};
