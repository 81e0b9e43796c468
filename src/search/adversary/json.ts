/** Games and trees as JSON, in the form that the kernel reads. */
import type { GameStatement, GameTree } from '../../../proofs/kernel/game-format';
import { showFraction } from '../../../spec/model/fraction';
import type { Game } from './game';

export const gameJson = ({ machines, knowledge, against, jobs, menu }: Game): object => {
  const { pattern, sum, max, optimum, sizes } = knowledge;
  return {
    machines,
    knowledge: {
      pattern,
      ...(sum !== undefined && { sum: `${sum}` }),
      ...(max !== undefined && { max: `${max}` }),
      ...(optimum !== undefined && { optimum: `${optimum}` }),
      ...(sizes && { sizes: { least: `${sizes.least}`, most: `${sizes.most}` } }),
    },
    against,
    ...(jobs !== undefined && { jobs }),
    ...(menu && { menu: menu.map(String) }),
  };
};

export const statementJson = ({ machines, knowledge, against, ratio }: GameStatement): object => ({
  ...gameJson({ machines, knowledge, against }),
  ratio: showFraction(ratio),
});

export const treeJson = (tree: GameTree): object =>
  'job' in tree
    ? {
        job: `${tree.job}`,
        replies: Object.fromEntries([...tree.replies].map(([load, reply]) => [`${load}`, treeJson(reply)])),
      }
    : { ...(tree.rest.length > 0 && { rest: tree.rest.map(String) }), packing: tree.packing };
