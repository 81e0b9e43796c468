import type { Command } from 'commander';
import * as E from 'fp-ts/Either';
import { showDecimal } from '../../../spec/model/decimal';
import { badInput, type Failure, orThrow, raise } from '../../../spec/model/failure';
import { toFraction } from '../../../spec/model/fraction';
import { loadAlgorithm } from '../../node/algorithm';
import type { JobList } from '../../formats/jobs/reading';
import { ganttSvg } from '../../report/gantt-svg';
import { runJson, runText } from '../../report/run';
import type { NamedInstance } from '../../report/schedule';
import { MINIMAX, placeByMinimax } from '../../search/adversary/minimax';
import {
  type Arrivals,
  arrivalsOf,
  asGiven,
  type Placed,
  placeJobs,
  type PlaceOptions,
} from '../../search/place';
import { measure, type MeasuredRun } from '../../search/measure';
import { DEFAULT_SECONDS } from '../../search/budget';
import { action, budgetOf, command, EXIT, type Outcome, timeLimitOption } from '../command';
import { type JobOptions, machinesOf, optimumBudget, readJobs, withJobs } from '../jobs';
import { gameOf, type GameOptions, withGame } from '../game';
import { writeWhole } from '../../node/output';

interface Options extends JobOptions, GameOptions, PlaceOptions {
  readonly svg?: string;
  readonly timeLimit?: number;
}

const OPTIMUM_SECONDS = 2;
const MINIMAX_FLAGS = 'What minimax is told:';

const measured = (id: string, placed: Placed, { timeLimit = OPTIMUM_SECONDS }: Options): MeasuredRun =>
  measure(id, placed, optimumBudget(placed.arrivals.given, timeLimit));

const advised = (failure: Failure, advice: string): Failure => ({
  ...failure,
  message: `${failure.message}: ${advice}`,
});

const offerSort = (failure: Failure): Failure =>
  failure.kind === 'broken-promise' && failure.promise === 'decreasing'
    ? advised(failure, 'give --sort to take the largest first')
    : failure;

const byAlgorithm = (name: string, list: JobList, options: Options): MeasuredRun => {
  const offerMachines = (failure: Failure): Failure =>
    list.machines !== options.machines && E.isRight(loadAlgorithm(name))
      ? advised(failure, 'that number is from the input, and --machines overrides it')
      : failure;
  const algorithm = orThrow(E.mapLeft(offerMachines)(loadAlgorithm(name, list.machines)));
  return measured(
    algorithm.id,
    orThrow(E.mapLeft(offerSort)(placeJobs(algorithm, list.jobs, options))),
    options,
  );
};

/** Nothing if the time ran out. */
const byMinimax = (list: JobList, options: Options): MeasuredRun | undefined => {
  const { sort, timeLimit = DEFAULT_SECONDS } = options;
  const game = gameOf(machinesOf(list), options);
  const arrivals = arrivalsOf(list.jobs, sort);
  const placement = orThrow(placeByMinimax(game, arrivals.jobs, budgetOf(timeLimit)));
  return placement && measured(MINIMAX, asGiven(arrivals, placement, options), options);
};

const OUT_OF_TIME: Outcome = {
  status: EXIT.outOfTime,
  json: () => ({ algorithm: MINIMAX, assignment: null }),
  text: () =>
    'Out of time: the game is not solved, so there is no schedule. Try smaller sizes or a longer --time-limit.',
};

const inArrivalOrder = <A>({ order }: Arrivals, given: readonly A[]): readonly A[] =>
  order?.map((k) => given[k]) ?? given;

const drawing = (
  { machines, names }: NamedInstance,
  { algorithm, arrivals, assignment, makespan, optimum }: MeasuredRun,
): string =>
  ganttSvg({
    machines,
    jobs: arrivals.jobs,
    names: names && inArrivalOrder(arrivals, names),
    assignment: inArrivalOrder(arrivals, assignment),
    title: `${algorithm}: makespan ${showDecimal(makespan)}`,
    bound: {
      load: toFraction(optimum.lower),
      label: `optimum ${optimum.lower.eq(optimum.upper) ? '' : '≥ '}${showDecimal(optimum.lower)}`,
    },
  });

const refuseMinimaxFlags = (run: Command): void => {
  const given = run.options.find(
    (option) =>
      option.helpGroupHeading === MINIMAX_FLAGS && run.getOptionValueSource(option.attributeName()) === 'cli',
  );
  if (given)
    raise(
      badInput(
        `${given.long} is for \`run ${MINIMAX}\`; any other algorithm is told what it needs from the jobs`,
      ),
    );
};

const perform = (name: string, words: readonly string[], options: Options, self: Command): Outcome => {
  const isMinimax = name.toLowerCase() === MINIMAX;
  if (!isMinimax) refuseMinimaxFlags(self);
  const list = readJobs(words, options);
  const run = isMinimax ? byMinimax(list, options) : byAlgorithm(name, list, options);
  if (run === undefined) return OUT_OF_TIME;
  const instance = { ...list, machines: run.loads.length };
  if (options.svg !== undefined) orThrow(writeWhole(options.svg, drawing(instance, run)));
  return { json: () => runJson(instance, run), text: () => runText(instance, run) };
};

export const define = (): Command => {
  const run = command('run', 'schedule jobs with an algorithm, and compare with the optimum', [
    'run 2ds 12 10 9 8 --trace',
    'run lpt --machines 4 --file jobs.csv --svg chart.svg',
    'run my.rule --sort --json < sizes.txt',
    'run minimax --machines 2 --knows decreasing --sum 18 5 4 3 3 3',
  ])
    .argument('<algorithm>', `an id from \`list\`, a .rule file, or ${MINIMAX}`)
    .option('--trace', 'show each step, and the reason for it')
    .option('--sort', 'take the jobs largest first')
    .option('--svg <file>', 'draw the schedule as a Gantt chart')
    .addOption(timeLimitOption());
  return withGame(withJobs(run).optionsGroup(MINIMAX_FLAGS)).action(action(perform));
};
