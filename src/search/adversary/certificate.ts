import { FORMAT, VERSIONS } from '../../../proofs/kernel/envelope';
import { checkGame } from '../../../proofs/kernel/game';
import type { GameProof } from '../../../proofs/kernel/game-format';
import { raise } from '../../../spec/model/failure';
import { statementJson, treeJson } from './json';

/** The text of a certificate that the kernel has accepted. A tree that it finds wrong is a bug in the search. */
export const certify = (game: GameProof): string => {
  const [statement, proof] = [statementJson(game.statement), treeJson(game.tree)];
  const checked = checkGame(statement, proof);
  if (checked._tag === 'Left' && checked.left.kind === 'limit-reached') raise(checked.left);
  if (checked._tag === 'Left') throw new Error(`the kernel refused a tree: ${checked.left.message}`);
  const fields = Object.entries({ format: FORMAT, version: VERSIONS.adversary, kind: 'adversary', statement, proof });
  return `{\n${fields.map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`).join(',\n')}\n}\n`;
};
