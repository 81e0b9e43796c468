import { type Knowledge, phrasesOf } from '../../spec/model/knowledge';
import type { Rejection } from '../../spec/vectors/format';

type Row = readonly [
  id: string,
  needs: string | undefined,
  sum: string,
  max: string,
  jobs: string,
  job: number,
  hunts: string,
];

const ROWS: readonly Row[] = [
  ['negative', undefined, '4', '3', '3 -1 2', 2, 'A negative size is taken as a job.'],
  ['not-a-number', undefined, '5', '3', '3 NaN', 2, 'NaN is taken as a size.'],
  ['decimal-comma', undefined, '4.5', '3', '3 1,5', 2, 'Text after the first digits is passed over.'],
  ['rising', 'decreasing', '5', '3', '2 3', 2, 'A job may be larger than the one before.'],
  ['rising-later', 'decreasing', '8', '3', '3 1 2 2', 3, 'Sizes are compared with the first job only.'],
  ['barely-rising', 'decreasing', '3', '2', '1 1.000000000000000001', 2, 'A small rise is lost in rounding.'],
  ['past-sum', 'sum', '5', '3', '3 2 1', 3, 'The jobs may add up to more than Sum.'],
  ['barely-past-sum', 'sum', '5', '3', '3 2.000000000000000001', 2, 'A small excess is lost in rounding.'],
  ['short-of-sum', 'sum', '6', '3', '3 2', 3, 'The jobs may end short of Sum.'],
  ['past-max', 'max', '7', '3', '3 4', 2, 'A job may be larger than Max.'],
  ['short-of-max', 'max', '4', '3', '2 2', 3, 'The jobs may end without one of size Max.'],
];

/** The inputs that an algorithm with this knowledge must refuse. */
export const rejectionsFor = (knows: Knowledge): readonly Rejection[] =>
  ROWS.filter(([, needs]) => needs === undefined || phrasesOf(knows).includes(needs)).map(
    ([id, , sum, max, jobs, job, hunts]) => ({
      id: `reject-${id}`,
      hunts,
      sum,
      ...(knows.max && { max }),
      jobs: jobs.split(' '),
      job,
    }),
  );
