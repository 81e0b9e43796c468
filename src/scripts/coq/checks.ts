/** The Coq files that check the others. */
import { checkFailed, orThrow, raise } from '../../../spec/model/failure';
import { compileCoq, NO_ASSUMPTIONS } from '../../node/coq';
import { type CoqSources, moduleOf } from '../../report/coq/names';
import { provedIn } from './sources';

/** A goal that `tactic` must prove. If it does not, Coq stops with the complaint. */
export const check = (goal: string, tactic: string, complaint: string): string =>
  `Goal ${goal}.\nProof. first [solve [${tactic}] | fail 1 "${complaint.replaceAll('"', '""')}"]. Qed.`;

export const requiring = (path: string): string =>
  `From Semionline Require ${moduleOf(path).replace('Semionline.', '')}.`;

const ASSUMPTIONS = 'Checks/Assumptions.v';

/** One term mentions every theorem and lemma, so that Coq walks what they share only once. */
const assumptionsOf = (sources: CoqSources): string =>
  [
    ...Object.keys(sources).map(requiring),
    'Definition everything :=',
    ...Object.entries(sources).flatMap(([path, text]) =>
      provedIn(text).map((name) => `let _ := @${moduleOf(path)}.${name} in`),
    ),
    'tt.',
    'Print Assumptions everything.\n',
  ].join('\n');

/** Raises a failure unless Coq accepts every file, and no theorem or lemma of `proved` rests on an assumption. */
export const proveAll = async (
  proved: CoqSources,
  checks: CoqSources,
  progress: (path: string) => void,
): Promise<void> => {
  const printed = orThrow(
    await compileCoq({ ...proved, ...checks, [ASSUMPTIONS]: assumptionsOf(proved) }, progress),
  );
  if (printed[ASSUMPTIONS] !== NO_ASSUMPTIONS)
    raise(checkFailed(`the proofs rest on assumptions:\n${printed[ASSUMPTIONS]}`));
};
