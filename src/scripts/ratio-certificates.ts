import { orThrow } from '../../spec/model/failure';
import { FAMILIES, findAlgorithm } from '../algorithms/catalogue';
import { ratioFile } from '../audit/files';
import { certificateText } from '../search/prover/certificate';
import { findRatio } from '../search/prover/ratio';
import { provableRule } from '../search/prover/rule';
import type { Budget } from '../search/budget';

/** The machine counts at which an algorithm for any m has its ratios certified. */
const SAMPLE_MACHINES = [2, 3];

/** A certificate for each guarantee of each algorithm that the prover covers. The ratio is found, not read off. */
export const rebuildRatioCertificates = (
  budget: Budget,
): readonly { readonly file: string; readonly text: string }[] =>
  FAMILIES.flatMap(({ id, machines: { least, most } }) =>
    (least === most ? [least] : SAMPLE_MACHINES.filter((m) => m >= least)).flatMap((m) => {
      const algorithm = orThrow(findAlgorithm(id, m));
      const rule = provableRule(algorithm);
      if (rule._tag === 'Left') return [];
      return algorithm.spec.guarantees.map(({ against }) => ({
        file: ratioFile(id, m, against),
        text: certificateText(
          findRatio(rule.right, { pattern: 'non-increasing' }, against, budget).certificate,
        ),
      }));
    }),
  );
