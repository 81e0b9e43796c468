/** The audit names Coq theorems and never runs Coq, so no `verdict` depends on anything here. */
import type { Claim } from '../../../spec/claims/claim';
import { COQ_FOLDER, COQ_THEOREMS, type CoqTheorem, OPTIMAL_ON_EQUAL_SIZES } from '../../../spec/claims/coq';
import type { Denominator } from '../../../spec/model/denominator';
import type { Judgement } from '../../audit/judgement';

export const COQ_NOTE = "The audit does not run Coq itself; the package's docs/coq.md says how to.";

/** Its `file` is a path from the package's own folder. */
export const coqTheoremFor = (id: string, against: Denominator): CoqTheorem | undefined => {
  const theorem = COQ_THEOREMS.find((cited) => cited.claim === id && cited.against === against);
  return theorem && { ...theorem, file: `${COQ_FOLDER}/${theorem.file}` };
};

/** Whether all that stands between this claim and `proved` is a Coq theorem. */
export const restsOnCoq = ({ id, statement }: Claim, against: Denominator, { verdict }: Judgement): boolean =>
  statement.kind === 'for-every-m' && verdict === 'unrefuted' && coqTheoremFor(id, against)?.shows === 'true';

/** The Coq theorem, if there is one, by which the ratio that a claim speaks of is exactly 1. */
export const ratioOneInCoq = (
  { statement }: Claim,
  against: Denominator,
): (typeof OPTIMAL_ON_EQUAL_SIZES)[number] | undefined =>
  OPTIMAL_ON_EQUAL_SIZES.find(
    ({ algorithm, machines }) =>
      against === 'optimum' &&
      (statement.kind === 'upper-bound'
        ? statement.given.pattern === 'equal' && statement.algorithm === algorithm
        : statement.kind === 'lower-bound' &&
          statement.pattern === 'equal' &&
          statement.machines === machines),
  );
