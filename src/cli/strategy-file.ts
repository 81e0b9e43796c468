import type { GameProof } from '../../proofs/kernel/game-format';
import { orThrow } from '../../spec/model/failure';
import { writeCertificate } from '../node/json';
import { certify } from '../search/adversary/certificate';
import { note } from '../node/output';

/** Has the kernel check a strategy that is to be reported, and writes its certificate if one was asked for. */
export const saveStrategy = (proof: GameProof | undefined, path: string | undefined): void => {
  const text = proof && certify(proof);
  if (path === undefined) return;
  if (text === undefined) note(`There is no strategy to write to ${path}.`);
  else orThrow(writeCertificate(path, text));
};
