/** Plays a winning tree against a scheduler, to the end of a concrete instance. */
import type { GameProof, Leaf } from '../../../proofs/kernel/game-format';
import { type Decimal, decimal } from '../../../spec/model/decimal';
import type { Machine } from '../../../spec/model/schedule';

export interface Attack {
  /** What to announce. All sizes are scaled by m where Sum/m would not be whole. */
  readonly sum?: Decimal;
  readonly max?: Decimal;
  /** Yields each size, and takes the machine that it went to: `next()`, then `next(machine)`. */
  readonly jobs: Generator<Decimal, void, Machine>;
}

/** Jobs of at most `most`, largest first, that make up `sum` and level the packing of the others. */
const smallJobs = (packed: readonly bigint[], sum: bigint, most: bigint): readonly bigint[] => {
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
  return pieces.sort((a, b) => Number(b - a));
};

/** The tree must have passed the kernel. Small jobs may repeat a size, so strict decrease is not kept. */
export const attack = ({ statement: { machines, knowledge }, tree }: GameProof): Attack => {
  const { sum, max } = knowledge;
  const scale = (sum ?? 0n) % BigInt(machines) === 0n ? 1n : BigInt(machines);
  const empty = (): bigint[] => new Array<bigint>(machines).fill(0n);

  const ending = (sent: readonly bigint[], { rest, packing }: Leaf): readonly bigint[] => {
    const all = [...sent, ...rest].map((size) => size * scale);
    const packed = empty();
    packing.forEach((machine, k) => (packed[machine - 1] += all[k]));
    const small = sum === undefined ? [] : smallJobs(packed, sum * scale, all[all.length - 1]);
    return [...all.slice(sent.length), ...small];
  };

  function* jobs(): Generator<Decimal, void, Machine> {
    const loads = empty();
    const sent: bigint[] = [];
    let node = tree;
    while ('job' in node) {
      const machine: Machine = yield decimal(node.job * scale);
      const reply = node.replies.get(loads[machine - 1]);
      if (reply === undefined) throw new Error(`the tree has no answer to machine ${machine}`);
      loads[machine - 1] += node.job;
      sent.push(node.job);
      node = reply;
    }
    for (const size of ending(sent, node)) yield decimal(size);
  }

  const announced = (amount?: bigint): Decimal | undefined =>
    amount === undefined ? undefined : decimal(amount * scale);
  return { sum: announced(sum), max: announced(max), jobs: jobs() };
};
