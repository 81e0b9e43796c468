/** The audit names Coq theorems and never runs Coq, so no verdict depends on anything here. */
import { COQ_FOLDER, COQ_THEOREMS, type CoqTheorem } from '../../../spec/claims/coq';
import type { Claim } from '../../../spec/claims/claim';
import type { Denominator } from '../../../spec/model/denominator';
import type { Judgement } from '../../audit/judge';

export const COQ_NOTE = 'The audit does not run Coq; "npm run proofs" does.';

/** Its `file` is a path from the package's own folder. */
export const coqTheoremFor = (id: string, against: Denominator): CoqTheorem | undefined => {
  const theorem = COQ_THEOREMS.find((cited) => cited.claim === id && cited.against === against);
  return theorem && { ...theorem, file: `${COQ_FOLDER}/${theorem.file}` };
};

/** Whether all that stands between this claim and `proved` is a Coq theorem. */
export const restsOnCoq = ({ id, statement }: Claim, against: Denominator, { verdict }: Judgement): boolean =>
  statement.kind === 'for-every-m' && verdict === 'unrefuted' && coqTheoremFor(id, against)?.shows === 'true';
