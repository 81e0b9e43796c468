import type { Command } from 'commander';
import * as E from 'fp-ts/Either';
import { orThrow } from '../../../spec/model/failure';
import { type Fraction, parseFraction } from '../../../spec/model/fraction';
import { solveGame } from '../../search/adversary/solve';
import { adversaryJson, adversaryText } from '../../report/adversary';
import {
  action,
  budgetOf,
  command,
  EXIT,
  machinesOption,
  parsedBy,
  timeLimitOption,
  wholeNumber,
} from '../command';
import { gameOf, type GameOptions, parseAmount, saveStrategy, withGame } from '../game';

interface Options extends GameOptions {
  readonly machines: number;
  readonly atLeast?: Fraction;
  readonly menu?: readonly bigint[];
  readonly lines: number;
  readonly certificate?: string;
  readonly timeLimit?: number;
}

const parseMenu = parsedBy((text) => E.traverseArray(parseAmount)(text.split(',')));

export const define = (): Command =>
  withGame(
    command('adversary', 'a lower bound for all algorithms, from the minimax game on whole sizes', [
      'adversary -m 2 --decreasing --sum 18',
      'adversary -m 3 --decreasing --sum 162 --certificate bound.json',
      'adversary -m 3 --optimum 14 --at-least 19/14',
    ]).addOption(machinesOption().makeOptionMandatory()),
  )
    .option('--at-least <R>', 'only decide whether the ratio R is forced', parsedBy(parseFraction))
    .option('--menu <sizes>', 'try only these sizes, such as 46,33,23', parseMenu)
    .option('--lines <N>', 'print at most N lines of the strategy', wholeNumber(0, 10_000_000), 200)
    .option('--certificate <file>', 'write the strategy, for `verify`')
    .addOption(timeLimitOption())
    .action(
      action((options: Options) => {
        const { machines, menu, atLeast, certificate, timeLimit } = options;
        const game = { ...gameOf(machines, options), menu };
        const goal = { atLeast, any: atLeast !== undefined };
        const solution = orThrow(solveGame(game, goal, budgetOf(timeLimit)));
        saveStrategy(solution.proof, certificate);
        return {
          status: solution.finished ? EXIT.done : EXIT.outOfTime,
          json: () => adversaryJson(game, solution, atLeast),
          text: () => adversaryText(game, solution, options),
        };
      }),
    );
