import type { Command } from 'commander';
import * as E from 'fp-ts/Either';
import { showDecimal } from '../../../spec/model/decimal';
import { type Failure, orThrow } from '../../../spec/model/failure';
import { toFraction } from '../../../spec/model/fraction';
import { loadAlgorithm } from '../../input/algorithm';
import { ganttSvg } from '../../report/gantt-svg';
import { runJson, runText } from '../../report/run';
import type { NamedInstance } from '../../report/schedule';
import { type Run, runAlgorithm } from '../../scheduling/run';
import { action, budgetOf, command, timeLimitOption } from '../command';
import { type JobOptions, readJobs, withJobs } from '../jobs';
import { writeWhole } from '../output';

interface Options extends JobOptions {
  readonly sort?: boolean;
  readonly trace?: boolean;
  readonly svg?: string;
  readonly timeLimit: number;
}

const offerSort = (failure: Failure): Failure =>
  failure.kind === 'broken-promise' && failure.promise === 'decreasing'
    ? { ...failure, message: `${failure.message}: give --sort to take the largest first` }
    : failure;

const drawing = (instance: NamedInstance, { algorithm, assignment, makespan, optimum }: Run): string =>
  ganttSvg({
    ...instance,
    assignment,
    title: `${algorithm}: makespan ${showDecimal(makespan)}`,
    bound: {
      load: toFraction(optimum.lower),
      label: `optimum ${optimum.lower.eq(optimum.upper) ? '' : '≥ '}${showDecimal(optimum.lower)}`,
    },
  });

export const define = (): Command =>
  withJobs(
    command('run', 'schedule jobs with an algorithm, and compare with the optimum', [
      'run 2ds 12 10 9 8 --trace',
      'run lpt --machines 4 --file jobs.csv --svg chart.svg',
      'run my.rule --sort --json < sizes.txt',
    ]).argument('<algorithm>', 'an id from `list`, or a .rule file'),
  )
    .option('--trace', 'show each step, and the line of the rule behind it')
    .option('--sort', 'take the jobs largest first')
    .option('--svg <file>', 'draw the schedule as a Gantt chart')
    .addOption(timeLimitOption(2))
    .action(
      action((name: string, words: readonly string[], options: Options) => {
        const list = readJobs(words, options);
        const algorithm = orThrow(loadAlgorithm(name, list.machines));
        const instance = { ...list, machines: algorithm.spec.machines };
        const settings = { ...options, budget: () => budgetOf(options.timeLimit) };
        const run = orThrow(E.mapLeft(offerSort)(runAlgorithm(algorithm, list.jobs, settings)));
        if (options.svg !== undefined) orThrow(writeWhole(options.svg, drawing(instance, run)));
        return { json: () => runJson(instance, run), text: () => runText(instance, run) };
      }),
    );
