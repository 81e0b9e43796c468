import { Envelope } from '../../../proofs/kernel/envelope';
import { readGame } from '../../../proofs/kernel/game-format';
import { decode } from '../../../spec/model/codec';
import { orThrow } from '../../../spec/model/failure';
import type { AcceptedCertificate } from '../../audit/certificates';
import { strategyLines } from '../strategy';

export const TREE_KEY =
  "In a tree, each line has the loads and the adversary's move, and each branch is one reply. A play ends with " +
  'its makespan against the denominator.';

/** The lines of an adversary's tree. */
export const treeOf = ({ json, verified }: AcceptedCertificate): readonly string[] => {
  if (verified.kind === 'rule') return [verified.sentence];
  const { statement, proof } = orThrow(decode(Envelope, json));
  return strategyLines(orThrow(readGame(statement, proof)));
};
