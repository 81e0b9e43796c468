/** An adversary's tree, one position a line. */
import { denominatorAt } from '../../proofs/kernel/game';
import type { GameProof, GameStatement, GameTree, Leaf } from '../../proofs/kernel/game-format';
import { showFraction } from '../../spec/model/fraction';
import { count } from '../../spec/model/text';

type Sizes = readonly bigint[];

const ending = (statement: GameStatement, sent: Sizes, loads: Sizes, { rest, packing }: Leaf): string => {
  const jobs = [...sent, ...rest];
  const tiny = jobs.reduce((left, size) => left - size, statement.knowledge.sum ?? 0n);
  const last = [...rest, ...(tiny > 0n ? [`${tiny} in tiny jobs`] : [])];
  const bins = [...new Set(packing)].map((machine) =>
    jobs.filter((_, k) => packing[k] === machine).join('+'),
  );
  return (
    `${last.length > 0 ? `end with ${last.join(', ')}` : 'end'}; ` +
    `${loads[0]} against ${showFraction(denominatorAt(statement, jobs, packing))}` +
    (statement.against === 'optimum' ? ` (${bins.join(' | ')})` : '')
  );
};

/** Each line has the loads, heaviest first, and the adversary's move there. Lines past `most` are only counted. */
export const strategyLines = ({ statement, tree }: GameProof, most = Infinity): readonly string[] => {
  const lines: string[] = [];
  const shown = new Set<string>();
  const write = (node: GameTree, sent: Sizes, loads: Sizes, lead: string, indent: string): void => {
    const line = (move: string): void => void lines.push(`${lead}[${loads.join(' ')}] ${move}`);
    if (!('job' in node)) return line(ending(statement, sent, loads, node));
    const position = `${sent.join()} ${loads.join()}`;
    if (shown.has(position)) return line('as above');
    shown.add(position);
    line(`send ${node.job}`);
    [...node.replies].forEach(([load, reply], k) => {
      const next = loads.with(loads.indexOf(load), load + node.job).sort((a, b) => Number(b - a));
      const [branch, rail] = k === node.replies.size - 1 ? ['└ ', '  '] : ['├ ', '│ '];
      write(reply, [...sent, node.job], next, indent + branch, indent + rail);
    });
  };
  write(tree, [], new Array<bigint>(statement.machines).fill(0n), '', '');
  const left = lines.length - most;
  return left > 0 ? [...lines.slice(0, most), `and ${count(left, 'more line')}`] : lines;
};
