/** Plays a winning tree against a scheduler, to the end of a concrete instance. */
import type { GameProof } from '../../../proofs/kernel/game-format';
import type { Decimal } from '../../../spec/model/decimal';
import type { Assignment } from '../../../spec/model/schedule';
import { descending, sizesOf } from '../units';
import { replyTo } from './strategy';

/** Jobs of at most `most`, largest first, that make up `sum` and level the packing of the others. */
const tinyJobs = (packed: readonly bigint[], sum: bigint, most: bigint): readonly bigint[] => {
  const level = sum / BigInt(packed.length);
  let left = packed.reduce((rest, load) => rest - load, sum);
  const pieces: bigint[] = [];
  for (let load of packed)
    while (load < level && left > 0n) {
      const piece = [level - load, left, most].reduce((a, b) => (b < a ? b : a));
      pieces.push(piece);
      load += piece;
      left -= piece;
    }
  return pieces.sort(descending);
};

/**
 * The instance that a tree sends to a scheduler that gives these answers, and M1 when they run out. All sizes are
 * scaled by m where Sum/m would not be whole. Tiny jobs may repeat a size, so strict decrease is not kept.
 */
export const instanceAgainst = ({ statement, tree }: GameProof, answers: Assignment): readonly Decimal[] => {
  const {
    machines,
    knowledge: { sum },
  } = statement;
  const [loads, packed] = [0, 1].map(() => new Array<bigint>(machines).fill(0n));
  const sent: bigint[] = [];
  let node = tree;
  while ('job' in node) {
    const [j, { job }] = [(answers[sent.length] ?? 1) - 1, node];
    node = replyTo(node, loads[j]);
    loads[j] += job;
    sent.push(job);
  }
  const scale = (sum ?? 0n) % BigInt(machines) === 0n ? 1n : BigInt(machines);
  const jobs = [...sent, ...node.rest].map((size) => size * scale);
  node.packing.forEach((machine, k) => (packed[machine - 1] += jobs[k]));
  return sizesOf(
    sum === undefined ? jobs : [...jobs, ...tinyJobs(packed, sum * scale, jobs[jobs.length - 1])],
  );
};
