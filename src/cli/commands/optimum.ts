import type { Command } from 'commander';
import { showDecimal } from '../../../spec/model/decimal';
import { orThrow } from '../../../spec/model/failure';
import { findOptimum } from '../../search/optimum/optimum';
import { ganttSvg } from '../../report/gantt-svg';
import { optimumJson, optimumText } from '../../report/optimum';
import { DEFAULT_SECONDS } from '../../search/budget';
import { action, command, EXIT, timeLimitOption } from '../command';
import { type JobOptions, machinesOf, optimumBudget, readJobs, withJobs } from '../jobs';
import { writeWhole } from '../../node/output';

interface Options extends JobOptions {
  readonly svg?: string;
  readonly timeLimit: number;
}

export const define = (): Command =>
  withJobs(
    command('optimum', 'the best schedule, exactly', [
      'optimum --machines 3 9 6 5 4',
      'optimum -m 4 --file durations.json --json',
      'optimum --file jobs.csv --column seconds -m 8 --time-limit 5',
    ]),
  )
    .option('--svg <file>', 'draw the schedule as a Gantt chart')
    .addOption(timeLimitOption(DEFAULT_SECONDS))
    .action(
      action((words: readonly string[], options: Options) => {
        const list = readJobs(words, options);
        const instance = { ...list, machines: machinesOf(list) };
        const optimum = findOptimum(instance, optimumBudget(list.jobs, options.timeLimit));
        const title = `${optimum.proven ? 'optimum' : 'best found'}: makespan ${showDecimal(optimum.makespan)}`;
        if (options.svg !== undefined)
          orThrow(writeWhole(options.svg, ganttSvg({ ...instance, assignment: optimum.assignment, title })));
        return {
          status: optimum.proven ? EXIT.done : EXIT.outOfTime,
          json: () => optimumJson(instance, optimum),
          text: () => optimumText(instance, optimum),
        };
      }),
    );
