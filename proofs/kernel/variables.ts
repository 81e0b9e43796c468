/** The variables of the formulas, and the moments of a run that they describe. */
import { allMachines, type Machine } from '../../spec/model/schedule';
import { type Rule, variablesOf } from '../../spec/rule/syntax';
import { type Form, plus } from './formula';

export const SUM = 'Sum';
export const MAX = 'Max';
export const OPTIMUM = 'Opt';
export const LEAST = 'Least';
/** The denominator of a ratio. */
export const BOUND = 'Bound';
/** The size of job number `number`. */
export const job = (number: number): string => `p${number}`;
/** The size of a job whose number is not known. The one that first breaks the goal is `x0`. */
export const namedJob = (count: number): string => `x${count}`;
export const CULPRIT = namedJob(0);
/** What a machine gains between the start of a stage and the arrival of that job. */
export const gain = (machine: Machine): string => `gain${machine}`;

/** A moment between two jobs. `ranks` are the largest, second largest… size so far, and 0 where there are too few. */
export interface Between {
  readonly loads: readonly Form[];
  readonly ranks: readonly Form[];
}

/** A job arrives. It is job number `index`, or, if `orLater`, that one or any after it. */
export interface Arrival {
  /** The variable of its size, which also serves as its name. */
  readonly size: string;
  readonly index: number;
  readonly orLater: boolean;
  readonly before: Between;
  /** The ranks with this job counted: the rule's q1, q2, … */
  readonly ranks: readonly Form[];
}

export const after = ({ size, before: { loads }, ranks }: Arrival, machine: Machine): Between => ({
  loads: loads.with(machine - 1, plus(loads[machine - 1], size)),
  ranks,
});

/** A variable for each load or rank at some moment: `l2@x1` is the load of machine 2 when the job x1 arrives. */
export const variablesAt = (letter: string, count: number, moment: string): readonly string[] =>
  allMachines(count).map((k) => `${letter}${k}@${moment}`);

/** How many ranks are followed: those that the rule reads, and the first one if Max is known. */
export const rankCount = ({ knows, lines }: Rule): number =>
  lines
    .flatMap(({ condition }) => (condition ? variablesOf(condition) : []))
    .reduce((most, read) => Math.max(most, read.kind === 'rank' ? read.number : 0), Number(knows.max));
