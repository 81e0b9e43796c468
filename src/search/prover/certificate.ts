import { type Certificate, FORMAT, VERSIONS } from '../../../proofs/kernel/envelope';
import type { RuleProof } from '../../../proofs/kernel/rule-proof';
import type { RuleStatement } from '../../../proofs/kernel/statement';
import { verifyCertificate } from '../../../proofs/kernel/verify';
import { type Decimal, showDecimal } from '../../../spec/model/decimal';
import { showFraction } from '../../../spec/model/fraction';

/** Writes a proof down, and has the kernel check it: the prover's word alone is never passed on. */
export const certify = (
  { rule, scope, goal }: RuleStatement,
  proof: RuleProof,
  witness?: readonly Decimal[],
): Certificate => {
  // A promise that the rule's text makes is not written a second time.
  const own = (promise: 'leastShare' | 'mostShare' | 'spread'): string | undefined =>
    scope[promise] && !rule.knows[promise]?.equals(scope[promise]) ? showFraction(scope[promise]) : undefined;
  const certificate: Certificate = {
    format: FORMAT,
    version: VERSIONS.rule,
    kind: 'rule',
    statement: {
      rule: rule.text,
      scope: { ...scope, leastShare: own('leastShare'), mostShare: own('mostShare'), spread: own('spread') },
      goal: goal.kind === 'ratio' ? { ...goal, ratio: showFraction(goal.ratio) } : goal,
    },
    witness: witness?.map(showDecimal),
    proof,
  };
  const verdict = verifyCertificate(certificate);
  if (verdict._tag === 'Left')
    throw new Error(`the kernel refused the prover's proof: ${verdict.left.message}`);
  return certificate;
};

/** One field a line, so that the statement can be read above the proof. */
export const certificateText = (certificate: Certificate): string =>
  `{\n${Object.entries(certificate)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`)
    .join(',\n')}\n}\n`;
