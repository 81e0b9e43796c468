import type { Command } from 'commander';
import { orThrow } from '../../../spec/model/failure';
import { type Fraction, parseFraction } from '../../../spec/model/fraction';
import { parseMenu } from '../../search/adversary/announce';
import { findLowerBound } from '../../search/adversary/lower-bound';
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
import { gameOf, type GameOptions, saveStrategy, withGame } from '../game';

interface Options extends GameOptions {
  readonly machines: number;
  readonly atLeast?: Fraction;
  readonly menu?: readonly bigint[];
  readonly sharpen?: true;
  readonly lines: number;
  readonly certificate?: string;
  readonly timeLimit?: number;
}

export const define = (): Command =>
  withGame(
    command('adversary', 'a lower bound for all algorithms, from the minimax game on whole sizes', [
      'adversary -m 2 --knows decreasing --sum 18',
      'adversary -m 3 --knows decreasing --sum 170 --sharpen --certificate bound.json',
      'adversary -m 3 --optimum 14 --at-least 19/14',
      'adversary -m 3 --knows "sizes within 5/2" --least 4 --jobs 6',
    ]).addOption(machinesOption().makeOptionMandatory()),
  )
    .option('--at-least <R>', 'only decide whether the ratio R is forced', parsedBy(parseFraction))
    .option('--menu <sizes>', 'try only these sizes, such as 46,33,23 or 1..7', parsedBy(parseMenu))
    .option('--sharpen', 'keep the shape of the winning tree, and find the sizes that force the most')
    .option('--lines <N>', 'print at most N lines of the strategy', wholeNumber(0, 10_000_000), 200)
    .option('--certificate <file>', 'write the strategy, for `verify`')
    .addOption(timeLimitOption())
    .action(
      action((options: Options) => {
        const { machines, menu, certificate, timeLimit } = options;
        const game = { ...gameOf(machines, options), menu };
        const answer = orThrow(findLowerBound(game, options, budgetOf(timeLimit)));
        saveStrategy(answer.sharpened ?? answer.proof, certificate);
        return {
          status: answer.finished && !answer.sharpeningStopped ? EXIT.done : EXIT.outOfTime,
          json: () => adversaryJson(answer),
          text: () => adversaryText(answer, options),
        };
      }),
    );
