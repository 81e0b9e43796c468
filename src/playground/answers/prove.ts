/** A rule's ratio with its proof, and the check of a certificate. */
import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import type { Denominator } from '../../../spec/model/denominator';
import { orThrow, type Result } from '../../../spec/model/failure';
import { parseFraction } from '../../../spec/model/fraction';
import { parseRule } from '../../../spec/rule/parse';
import { parseJson } from '../../formats/json';
import { ratio, verify } from '../../index';
import { showRatio } from '../../report/numbers';
import type { Block } from '../../report/proof/document';
import { explainCertificate } from '../../report/proof/explain';

export interface RuleMistake {
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** The first mistake in a rule, if it has one. A mistake with no place of its own is put at the start. */
export const mistake = (rule: string): Result<RuleMistake | undefined> => {
  const parsed = parseRule(rule);
  if (E.isRight(parsed)) return E.right(undefined);
  const { message } = parsed.left;
  const [, line = 1, column = 1] = /^line (\d+), column (\d+)/.exec(message) ?? [];
  return E.right({ line: Number(line), column: Number(column), message });
};

export interface VerifyAnswer {
  readonly statement: string;
}

export const check = (certificate: string): Result<VerifyAnswer> => verify(certificate);

export interface ProofAnswer {
  /** The theorem, and the outline if the proof is long. */
  readonly opening: readonly Block[];
  readonly proof: readonly Block[];
  readonly isLong: boolean;
}

export const explain = (certificate: string): Result<ProofAnswer> =>
  pipe(
    parseJson(certificate),
    E.flatMap(explainCertificate),
    E.map(({ theorem, outline, proof }) => ({
      opening: [...theorem, ...(outline ?? [])],
      proof,
      isLong: outline !== undefined,
    })),
  );

export interface ProveQuestion {
  readonly rule: string;
  readonly against: Denominator;
  readonly timeLimit: number;
}

export interface ProveAnswer extends VerifyAnswer {
  readonly exact: boolean;
  readonly lower: string;
  readonly upper: string;
  /** The witness's jobs, as Run takes them, and whether its ratio is `lower` itself. */
  readonly witness?: { readonly jobs: string; readonly reaches: boolean };
  readonly certificate: string;
}

const withDecimal = (text: string): string => showRatio(orThrow(parseFraction(text)));

export const prove = (
  { rule, against, timeLimit }: ProveQuestion,
  onProgress: (line: string) => void,
): Result<ProveAnswer> =>
  pipe(
    ratio({ rule }, { against, timeLimit, onProgress }),
    E.flatMap(({ status, lower, upper, witness, certificate }) =>
      E.map((checked: VerifyAnswer) => ({
        ...checked,
        exact: status === 'exact',
        lower: withDecimal(lower),
        upper: withDecimal(upper),
        witness: witness ? { jobs: witness.jobs.join(' '), reaches: witness.distance === '0' } : undefined,
        certificate,
      }))(check(certificate)),
    ),
  );
