/** A proof for a terminal. */
import { columns, wrap } from '../table';
import { type Block, blocksOf, type Explanation, mapProse, type Prose } from './document';

/** Cases inside cases are indented no further than this. Their numbers still show where they are. */
const MOST_INDENT = 24;
/** A longer formula may be broken across lines. */
const MOST_UNBROKEN = 48;
const NO_BREAK = '\u00a0';

const plain = (prose: Prose): string =>
  mapProse(prose, String, (math) =>
    math.length > MOST_UNBROKEN ? math : math.replaceAll(' ', NO_BREAK),
  ).join('');

/** Lines after the first are indented by `hanging`, so that each sentence of a proof stands out. */
const wrapped = (text: string, indent: number, width: number, hanging: number): readonly string[] => {
  const [first] = wrap(text, width - indent);
  const rest = text.slice(first.length + 1);
  return [first, ...(rest ? wrap(rest, width - indent - hanging) : [])].map(
    (line, k) => ' '.repeat(indent + (k > 0 ? hanging : 0)) + line.replaceAll(NO_BREAK, ' '),
  );
};

const linesOf = (block: Block, indent: number, width: number): readonly string[] => {
  switch (block.kind) {
    case 'paragraph':
      return block.lead
        ? ['', ...wrapped(`${block.lead} ${plain(block.text)}`, indent, width, 0)]
        : wrapped(plain(block.text), indent, width, 4);
    case 'facts':
      return columns(
        block.rows.map(([label, math, reason]) => [`${label} ${math}`, `[${plain(reason)}]`]),
      ).flatMap((line) => wrapped(line, indent + 4, width, 4));
    case 'listing':
      return block.lines.map((line) => `${' '.repeat(indent + 4)}${line}`);
    case 'case':
      return [
        ...wrapped(`${block.lead} ${plain(block.text)}`, indent, width, 4),
        ...block.blocks.flatMap((inner) => linesOf(inner, Math.min(indent + 2, MOST_INDENT), width)),
      ];
  }
};

export const proofLines = (explanation: Explanation, width = 100): readonly string[] =>
  blocksOf(explanation)
    .flatMap((block) => linesOf(block, 0, width))
    .slice(1);
