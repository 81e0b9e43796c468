/** Two formats of published benchmarks. Each gives m and n before the sizes. */
import { badInput, limitReached, raise } from '../../../spec/model/failure';
import { ZERO } from '../../../spec/model/decimal';
import { LIMITS } from '../../../spec/model/limits';
import { count } from '../../../spec/model/text';
import { placeOf, type Source } from '../source';
import { checkJobCount } from './collector';
import { readList } from './list';
import type { JobList, Reading } from './reading';

/** Blank lines and comments, which start with `#` or, as in DIMACS files, with `c`. */
const PREAMBLE = String.raw`^\s*(?:(?:#|c\b)[^\r\n]*[\r\n]\s*){0,1000}`;
const P_CMAX = new RegExp(String.raw`${PREAMBLE}p\s+p_cmax\b`, 'i');
const HEADS = {
  p_cmax: [new RegExp(String.raw`${P_CMAX.source}\s+(?<n>\d+)\s+(?<m>\d+)(?!\S)`, 'i'), '"p p_cmax n m"'],
  frangioni: [new RegExp(String.raw`${PREAMBLE}(?<m>\d+)\s+(?<n>\d+)(?!\S)`), 'm and n, two whole numbers'],
} as const;

export const isPCmax = (text: string): boolean => P_CMAX.test(text);

export const readBenchmark = (source: Source, format: keyof typeof HEADS, reading: Reading): JobList => {
  const [pattern, words] = HEADS[format];
  const head = pattern.exec(source.text) ?? raise(badInput(`a ${format} file starts with ${words}`));
  const [machines, announced] = [Number(head.groups?.m), Number(head.groups?.n)];
  if (machines < 1) raise(badInput('it says that there are no machines'));
  if (machines > LIMITS.machines)
    raise(limitReached(`it has more than the limit of ${count(LIMITS.machines, 'machine')}`));
  checkJobCount(announced);
  const start = head[0].length;
  const { jobs } = readList(source.text.slice(start), reading, (offset) => placeOf(source, start + offset));
  const closed = format === 'p_cmax' && jobs[jobs.length - 1].eq(ZERO);
  const sizes = closed ? jobs.slice(0, -1) : jobs;
  if (sizes.length !== announced)
    raise(badInput(`it announces ${count(announced, 'job')}, and has ${sizes.length}`));
  return { jobs: sizes, machines };
};
