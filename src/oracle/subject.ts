/** The implementation under test, as the oracle sees it: what it is told, and what comes back. */
import * as E from 'fp-ts/Either';
import type { Knowledge } from '../../spec/model/knowledge';
import { type Decimal, largest, showDecimal, total } from '../../spec/model/decimal';
import { quote } from '../../spec/model/failure';
import { type Assignment, isMachine, type Machine } from '../../spec/model/schedule';
import type { Algorithm } from '../algorithms/catalogue';

export type Jobs = readonly Decimal[];

/** What the subject is promised of every instance. */
export interface Setup {
  readonly algorithm: string;
  readonly machines: number;
  readonly knows: Knowledge;
}

/** An algorithm with a name is always told Sum, so that one adapter serves them all. */
export const setupOf = ({ id, spec, knows }: Algorithm): Setup => ({
  algorithm: id,
  machines: spec.machines,
  knows: { ...knows, sum: true },
});

/** The amounts that the subject is told of these jobs. */
export const amountsText = (knows: Knowledge, jobs: Jobs): { sum?: string; max?: string } => ({
  ...(knows.sum && { sum: showDecimal(total(jobs)) }),
  ...(knows.max && { max: showDecimal(largest(jobs)) }),
});

/** The subject gave no usable answer. `stderr` is the end of a program's standard error. */
export interface Fault {
  readonly kind: 'crash' | 'hang' | 'unflushed' | 'flood' | 'stray-output' | 'bad-reply' | 'no-exit';
  readonly message: string;
  readonly stderr?: string;
}

/** After a fault, `assignment` has only the machines that were named before it. */
export interface Answer {
  readonly jobs: Jobs;
  readonly assignment: Assignment;
  readonly fault?: Fault;
}

/** Any value that the subject returned, in a few words. */
export const showValue = (value: unknown): string => {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (typeof value === 'bigint') return `${value}n`;
  return value === Object(value) ? Object.prototype.toString.call(value) : String(value);
};

/** The value as the machine of a job, or why it is none. */
export const asMachine = (value: unknown, job: number, machines: number): E.Either<Fault, Machine> => {
  if (typeof value === 'number' && isMachine(machines, value)) return E.right(value);
  const rule =
    typeof value === 'number' ? `machines count from 1 to ${machines}` : 'a machine is a plain number';
  return E.left({
    kind: 'bad-reply',
    message: `It named machine ${showValue(value)} for job ${job}, but ${rule}.`,
  });
};
