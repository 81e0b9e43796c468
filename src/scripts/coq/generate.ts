/** proofs/coq/Generated: the rules and the trees that the theorems are about. */
import { Envelope } from '../../../proofs/kernel/envelope';
import { type GameTree, readGame } from '../../../proofs/kernel/game-format';
import { twoDs } from '../../../spec/algorithms/2ds';
import { threeDs } from '../../../spec/algorithms/3ds';
import type { Family } from '../../../spec/algorithms/algorithm';
import { i2ds } from '../../../spec/algorithms/i2ds';
import { i3ds } from '../../../spec/algorithms/i3ds';
import { i3dsAsPrinted } from '../../../spec/algorithms/i3ds-as-printed';
import { lpt } from '../../../spec/algorithms/lpt';
import { sd } from '../../../spec/algorithms/sd';
import { decode } from '../../../spec/model/codec';
import { orThrow } from '../../../spec/model/failure';
import { readJson } from '../../node/json';
import { packagePath } from '../../node/package';
import { rules } from './rules';
import type { Sources } from './sources';
import { trees } from './trees';

export const FAMILIES_IN_COQ: readonly Family[] = [twoDs, i2ds, threeDs, i3ds, i3dsAsPrinted, lpt, sd];

const CERTIFICATES = 'proofs/certificates/adversary';
const TREES_IN_COQ = ['decr-sum-m2', 'decr-sum-m3-115-102', 'decr-sum-m3'];

const treeOf = (id: string): GameTree => {
  const { statement, proof } = orThrow(
    decode(Envelope, orThrow(readJson(packagePath(CERTIFICATES, `${id}.json`)))),
  );
  return orThrow(readGame(statement, proof)).tree;
};

const file = (source: string, paragraphs: readonly string[]): string =>
  `(* Generated from ${source} by \`npm run proofs -- --write\`. Do not edit. *)\n\n${paragraphs.join('\n\n')}\n`;

export const generatedFiles = (): Sources => ({
  'Generated/Rules.v': file('spec/algorithms', rules(FAMILIES_IN_COQ)),
  'Generated/Trees.v': file(
    CERTIFICATES,
    trees(Object.fromEntries(TREES_IN_COQ.map((id) => [id, treeOf(id)]))),
  ),
});
