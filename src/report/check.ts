/** The verdict of `check`, for a person and as JSON. */
import { type Decimal, showDecimal } from '../../spec/model/decimal';
import { showFraction } from '../../spec/model/fraction';
import { phrasesOf } from '../../spec/model/knowledge';
import type { Machine } from '../../spec/model/schedule';
import type { CheckFailure, CheckStage, CheckResult } from '../oracle/examine';
import type { MeasuredRatio, RatioClaim } from '../oracle/criteria';
import { areSmallAndWhole } from '../oracle/admitted';
import { amountsText, type Setup, type Jobs } from '../oracle/subject';
import { count, printableLines } from '../../spec/model/text';
import { showRatio } from './numbers';
import { columns } from './table';

export interface CheckReport extends CheckResult {
  readonly setup: Setup;
  /** Present if the subject was held to a ratio, and not to a rule. */
  readonly claim?: RatioClaim;
  readonly seed: number;
  /** The command that shows the failure again. */
  readonly replay?: string;
}

const STAGE_WORDS: Readonly<Record<CheckStage['name'], string>> = {
  vectors: 'fixed vectors',
  adversary: 'instances from adversary strategies',
  small: 'small whole-number instances',
  random: 'random instances',
  climb: 'changes to the worst instance',
  replay: 'given instances',
};

const spaced = (values: readonly Decimal[]): string => values.map(showDecimal).join(' ');
const named = (machines: readonly Machine[], between = ' '): string =>
  machines.map((j) => `M${j}`).join(between);
const casesOf = ({ tried }: CheckResult): number => tried.reduce((sum, { cases }) => sum + cases, 0);

/** `3ds on 3 machines`, or `ratio 7/6 against optimum on 2 machines`. */
export const criterionText = ({ setup, claim }: CheckReport): string =>
  `${claim ? `ratio ${showFraction(claim.ratio)} against ${claim.against}` : setup.algorithm} on ${count(setup.machines, 'machine')}` +
  (setup.wholeNumbers ? ', whole numbers only' : '');

export const headlineOf = ({ problem, jobs, assignment }: CheckFailure): string => {
  if (problem.kind === 'ratio-exceeded')
    return `Its ratio is ${problem.better?.proven === false ? 'at least ' : ''}${showRatio(problem.ratio)} on this instance.`;
  if (problem.kind !== 'wrong-machine') return problem.message;
  const { job, allowed } = problem;
  return `It put job ${job} (size ${showDecimal(jobs[job - 1])}) on M${assignment[job - 1]}, and the rule says ${named(allowed, ' or ')}.`;
};

type Field = readonly [label: string, value: string | undefined];

const problemFields = ({ problem, assignment }: CheckFailure): readonly Field[] => {
  if (problem.kind === 'wrong-machine')
    return [
      ['placed', named(assignment.slice(0, problem.job))],
      ['loads', `${spaced(problem.loads)}, before job ${problem.job}`],
      ['rule', problem.reason],
    ];
  if (problem.kind !== 'ratio-exceeded') return [];
  const { makespan, denominator, better } = problem;
  return [
    ['placed', `${named(assignment)}, makespan ${showDecimal(makespan)}`],
    better
      ? [
          better.proven ? 'optimum' : 'better',
          `${named(better.assignment)}, makespan ${showDecimal(better.makespan)}`,
        ]
      : ['paper bound', showFraction(denominator)],
  ];
};

const AMOUNT_NAMES: Readonly<Record<string, string>> = {
  sum: 'Sum',
  max: 'Max',
  optimum: 'Opt',
  least: 'Least',
};

const instanceOf = (setup: Setup, jobs: Jobs): string => {
  const amounts = Object.entries(amountsText({ ...setup, knows: { ...setup.knows, sum: true } }, jobs));
  return `${spaced(jobs)} (${amounts.map(([name, amount]) => `${AMOUNT_NAMES[name]} ${amount}`).join(', ')})`;
};

const originOf = ({ origin, jobs }: CheckFailure): string | undefined =>
  origin &&
  `${STAGE_WORDS[origin.stage]}${origin.id === undefined ? '' : `: ${origin.id}`}` +
    (spaced(origin.jobs) === spaced(jobs) ? '' : `, shrunk from ${spaced(origin.jobs)}`);

const indented = (lines: readonly string[]): readonly string[] => lines.map((line) => `  ${line}`);

const failureText = (report: CheckReport, failure: CheckFailure): readonly string[] => {
  const { jobs, problem, likelyCause } = failure;
  const rows: readonly Field[] = [
    ['jobs', jobs.length > 0 ? instanceOf(report.setup, jobs) : undefined],
    ...problemFields(failure),
    ['found among', originOf(failure)],
    ['likely cause', likelyCause],
    ['replay', report.replay],
  ];
  const stderr = 'stderr' in problem ? problem.stderr : undefined;
  return [
    `FAILED: ${criterionText(report)}, after ${count(casesOf(report), 'case')}`,
    headlineOf(failure),
    '',
    ...indented(columns(rows.flatMap(([label, value]) => (value === undefined ? [] : [[label, value]])))),
    ...(areSmallAndWhole(jobs)
      ? []
      : [
          '',
          `To be sent only small whole numbers, give ${report.replay ? '--whole-numbers' : 'wholeNumbers: true'}.`,
        ]),
    ...(stderr
      ? ['', 'The end of its standard error:', ...indented(printableLines(stderr).split('\n'))]
      : []),
  ];
};

const successText = (report: CheckReport): readonly string[] => {
  const { tried, worst } = report;
  return [
    `passed: ${criterionText(report)}, ${count(casesOf(report), 'case')}`,
    ...indented(
      columns(tried.map(({ stage, cases }) => [STAGE_WORDS[stage], cases.toLocaleString('en-US')])),
    ),
    ...(worst
      ? [
          `The worst ratio was ${showRatio(worst.ratio)}, on ${spaced(worst.jobs)}.`,
          'This is a test and no proof: other instances may be worse.',
        ]
      : []),
  ];
};

export const checkText = (report: CheckReport): string =>
  (report.failure ? failureText(report, report.failure) : successText(report)).join('\n');

const measureJson = ({ jobs, makespan, denominator, ratio }: MeasuredRatio): object => ({
  jobs: jobs.map(showDecimal),
  makespan: showDecimal(makespan),
  denominator: showFraction(denominator),
  ratio: showFraction(ratio),
});

const problemJson = ({ problem, assignment }: CheckFailure): object => {
  if (problem.kind === 'ratio-exceeded')
    return { ...measureJson(problem), better: problem.better?.assignment };
  if (problem.kind !== 'wrong-machine') return { stderr: problem.stderr };
  const { job, loads, allowed, reason } = problem;
  return { job, loads: loads.map(showDecimal), machine: assignment[job - 1], allowed, rule: reason };
};

const failureJson = (failure: CheckFailure, replay?: string): object => {
  const { problem, jobs, assignment, origin, likelyCause = null } = failure;
  return {
    kind: problem.kind,
    message: headlineOf(failure),
    jobs: jobs.map(showDecimal),
    assignment,
    ...problemJson(failure),
    origin: origin ? { ...origin, jobs: origin.jobs.map(showDecimal) } : null,
    likelyCause,
    replay,
  };
};

export const checkJson = (report: CheckReport): object => {
  const { setup, claim, worst, tried, failure, seed, replay } = report;
  return {
    passed: failure === undefined,
    algorithm: setup.algorithm,
    machines: setup.machines,
    knows: phrasesOf(setup.knows),
    wholeNumbers: setup.wholeNumbers === true,
    ...(claim && { ratio: showFraction(claim.ratio), against: claim.against }),
    seed,
    cases: casesOf(report),
    stages: Object.fromEntries(tried.map(({ stage, cases }) => [stage, cases])),
    ...(worst && !failure && { worst: measureJson(worst) }),
    failure: failure ? failureJson(failure, replay) : null,
  };
};
