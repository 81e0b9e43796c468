/** Has Coq alone judge one certificate. */
import * as E from 'fp-ts/Either';
import { badInput, checkFailed, type Result } from '../../spec/model/failure';
import { asOneFile } from '../report/coq/one-file';
import { type CertificateTheorem, certificateTheorem, CHECKER } from '../report/coq/theorem';
import { compileCoq, NO_ASSUMPTIONS, readCoqSources } from './coq';

const NAME = 'certified';
const FILE = 'Certificate.v';
const CHECKER_SAYS_NO = /"true = true"\s+while it is expected to have type/;

/** `file` is all that Coq was given: the model, the checker with its proof, and the theorem. */
export const judgeInCoq = async (
  json: unknown,
  progress: (line: string) => void,
): Promise<Result<CertificateTheorem & { readonly file: string }>> => {
  const theorem = certificateTheorem(json, NAME);
  if (E.isLeft(theorem)) return theorem;
  const file = asOneFile(readCoqSources(), CHECKER, `${theorem.right.source}\nPrint Assumptions ${NAME}.\n`);
  const printed = await compileCoq({ [FILE]: file }, () =>
    progress("Coq first checks the checker's own proof, which takes up to a minute."),
  );
  if (E.isRight(printed))
    return printed.right[FILE] === NO_ASSUMPTIONS
      ? E.right({ ...theorem.right, file })
      : E.left(checkFailed(`the proof rests on assumptions: ${printed.right[FILE]}`));
  const { kind, message } = printed.left;
  if (kind !== 'check-failed') return printed;
  // Any other complaint is about our own files, and says nothing of the certificate.
  return E.left(
    CHECKER_SAYS_NO.test(message)
      ? checkFailed('Coq refuses the proof; without --coq, verify says where it fails')
      : badInput(`this Coq cannot compile the checker, which is written for Coq 8.16. ${message}`),
  );
};
