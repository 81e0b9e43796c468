/** Writes a winning tree in the form that the kernel reads. */
import { FORMAT, VERSION } from '../../proofs/kernel/envelope';
import { checkGame } from '../../proofs/kernel/game';
import type { GameProof, GameTree } from '../../proofs/kernel/game-format';
import { showFraction } from '../../spec/model/fraction';
import type { Knowledge } from '../../spec/model/knowledge';

export const knowledgeJson = ({ pattern, sum, max, optimum, sizes }: Knowledge): object => ({
  pattern,
  sum: sum?.toString(),
  max: max?.toString(),
  optimum: optimum?.toString(),
  sizes: sizes && { least: `${sizes.least}`, most: `${sizes.most}` },
});

export const treeJson = (tree: GameTree): object =>
  'job' in tree
    ? {
        job: `${tree.job}`,
        replies: Object.fromEntries([...tree.replies].map(([load, reply]) => [`${load}`, treeJson(reply)])),
      }
    : { ...(tree.rest.length > 0 && { rest: tree.rest.map(String) }), packing: tree.packing };

/** The text of a certificate that the kernel has accepted. A tree that it refuses is a bug in the search. */
export const certify = ({ statement: { machines, knowledge, against, ratio }, tree }: GameProof): string => {
  const statement = { machines, knowledge: knowledgeJson(knowledge), against, ratio: showFraction(ratio) };
  const proof = treeJson(tree);
  const checked = checkGame(statement, proof);
  if (checked._tag === 'Left') throw new Error(`the kernel refused a tree: ${checked.left.message}`);
  const fields = Object.entries({ format: FORMAT, version: VERSION, kind: 'adversary', statement, proof });
  return `{\n${fields.map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`).join(',\n')}\n}\n`;
};
