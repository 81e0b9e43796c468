/** Turns a strategy whose sizes never rise into one whose sizes strictly decrease, at a loss that scaling shrinks. */
import { denominatorAt } from '../../../proofs/kernel/game';
import type { GameProof, GameStatement, GameTree } from '../../../proofs/kernel/game-format';
import { fraction, lesser } from '../../../spec/model/fraction';
import { replyTo, type Strategy } from './strategy';

type Sizes = readonly bigint[];

/**
 * Multiplies every size by `scale` and takes k off the job that has k before it. Sum must be all else that is
 * known, so that small jobs make up what is taken off.
 */
export const strictly = ({ statement: plain, tree }: GameProof, scale: bigint): GameProof => {
  const { machines, knowledge } = plain;
  const statement: GameStatement = {
    ...plain,
    knowledge: { pattern: 'decreasing', sum: (knowledge.sum ?? 0n) * scale },
  };
  const shaved = (size: bigint, earlier: number): bigint => size * scale - BigInt(earlier);

  // Loads that were equal may now differ, so each machine keeps both its old load and its new one.
  const from = (node: GameTree, sent: Sizes, old: Sizes, loads: Sizes): Strategy => {
    if (!('job' in node)) {
      const rest = node.rest.map((size, k) => shaved(size, sent.length + k));
      const makespan = loads.reduce((a, b) => (b > a ? b : a));
      const ratio = fraction(makespan).div(denominatorAt(statement, [...sent, ...rest], node.packing));
      return { tree: { rest, packing: node.packing }, ratio };
    }
    const job = shaved(node.job, sent.length);
    const branches = [...new Set(loads)].map((load) => {
      const j = loads.indexOf(load);
      return {
        load,
        ...from(
          replyTo(node, old[j]),
          [...sent, job],
          old.with(j, old[j] + node.job),
          loads.with(j, load + job),
        ),
      };
    });
    return {
      tree: { job, replies: new Map(branches.map((branch) => [branch.load, branch.tree])) },
      ratio: branches.map(({ ratio }) => ratio).reduce(lesser),
    };
  };

  const empty = new Array<bigint>(machines).fill(0n);
  const strategy = from(tree, [], empty, empty);
  return { statement: { ...statement, ratio: strategy.ratio }, tree: strategy.tree };
};
