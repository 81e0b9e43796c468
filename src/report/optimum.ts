import { showDecimal } from '../../spec/model/decimal';
import type { Optimum } from '../search/optimum/optimum';
import {
  describeInstance,
  indented,
  type NamedInstance,
  scheduleJson,
  scheduleLines,
  type ScheduleReport,
} from './schedule';

interface OptimumReport extends ScheduleReport {
  readonly makespan: string;
  readonly lowerBound: string;
  readonly proven: boolean;
}

export const optimumJson = (instance: NamedInstance, optimum: Optimum): OptimumReport => ({
  makespan: showDecimal(optimum.makespan),
  lowerBound: showDecimal(optimum.lowerBound),
  proven: optimum.proven,
  ...scheduleJson(instance, optimum),
});

export const optimumText = (instance: NamedInstance, optimum: Optimum): string => {
  const [makespan, lowerBound] = [optimum.makespan, optimum.lowerBound].map(showDecimal);
  const subject = describeInstance(instance, optimum.loads);
  return [
    optimum.proven
      ? `The optimum is ${makespan}, for ${subject}.`
      : `Out of time: the optimum is between ${lowerBound} and ${makespan}, for ${subject}.\nThis is the best schedule found; a longer --time-limit may close the gap.`,
    '',
    ...indented(scheduleLines(instance, optimum)),
  ].join('\n');
};
