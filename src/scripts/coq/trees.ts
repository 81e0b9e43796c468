/** Adversary certificates, as the trees that Game.v checks. */
import type { GameTree } from '../../../proofs/kernel/game-format';
import { checkFailed, raise } from '../../../spec/model/failure';
import { coqName } from './names';
import { comment, naturals } from './syntax';

const node = (tree: GameTree, indent: string): string => {
  if (!('job' in tree))
    return tree.rest.length === 0
      ? `Stop ${naturals(tree.packing)}`
      : raise(checkFailed('Game.v has no leaf with a "rest": its adversary ends with small jobs alone'));
  const inner = `${indent}  `;
  const replies = [...tree.replies].map(([load, next]) => `${inner}(${load}, ${node(next, inner)})`);
  return `Send ${tree.job} [\n${replies.join(';\n')}]`;
};

/** Only the tree is carried over. What it proves is stated in Theorems/Adversary.v. */
export const trees = (byId: Readonly<Record<string, GameTree>>): readonly string[] => [
  'From Semionline Require Export Game.\nLocal Open Scope Z_scope.',
  ...Object.entries(byId).map(
    ([id, tree]) => `${comment(`${id}.json`)}\nDefinition ${coqName(id)} : tree := ${node(tree, '')}.`,
  ),
];
