/** What all commands share: their outcome, and the options that mean the same everywhere. */
import { availableParallelism } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import * as E from 'fp-ts/Either';
import { DENOMINATORS } from '../../spec/model/denominator';
import { badInput, orThrow, quote, type Result } from '../../spec/model/failure';
import { LIMITS } from '../../spec/model/limits';
import { EXIT } from '../node/exit';
import { type Budget, startBudget } from '../search/budget';
import { withinHeap } from '../node/memory';
import { note, print, warn } from '../node/output';

export { EXIT };

/** A command's result. Only the form that was asked for is built. */
export interface Outcome {
  readonly status?: number;
  readonly json: () => unknown;
  readonly text: () => string;
}

export const command = (name: string, description: string, examples: readonly string[]): Command =>
  new Command(name)
    .description(description)
    .option('--json', 'print the result as JSON')
    .addHelpText('after', `\nExamples:\n${examples.map((example) => `  semionline ${example}`).join('\n')}`);

/** An action that prints its handler's outcome. The handler stops on bad input with `orThrow` or `raise`. */
export const action = <A extends readonly unknown[]>(handler: (...args: A) => Outcome | Promise<Outcome>) =>
  async function (this: Command, ...args: A): Promise<void> {
    const outcome = await handler(...args);
    const text = this.opts<{ json?: true }>().json ? JSON.stringify(outcome.json(), null, 2) : outcome.text();
    process.exitCode = outcome.status ?? EXIT.done;
    if (text !== '') orThrow(print(text.endsWith('\n') ? text : `${text}\n`));
  };

/** Lets one of our readers parse an option's value. */
export const parsedBy =
  <A>(parse: (text: string) => Result<A>) =>
  (text: string): A => {
    const result = parse(text);
    if (E.isLeft(result)) throw new InvalidArgumentError(result.left.message);
    return result.right;
  };

export const wholeNumber = (least: number, most: number): ((text: string) => number) =>
  parsedBy((text) =>
    /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most
      ? E.right(Number(text))
      : E.left(badInput(`Expected a whole number from ${least} to ${most}.`)),
  );

export const machinesOption = (): Option =>
  new Option('-m, --machines <M>', 'the number of machines').argParser(wholeNumber(1, LIMITS.machines));

const MOST_THREADS = 1024;

export const threadsOption = (): Option =>
  new Option('--threads <N>', 'how many threads search at once')
    .argParser(wholeNumber(1, MOST_THREADS))
    .default(availableParallelism(), 'one for each core');

/** The first format is the default. */
export const formatOption = (formats: readonly string[]): Option =>
  new Option('--format <format>', 'the form of the output')
    .choices(formats)
    .default(formats[0])
    .conflicts('json');

export const againstOption = (): Option =>
  new Option('--against <denominator>', 'paper: max(Sum/m, largest job); optimum: the best schedule')
    .choices(DENOMINATORS)
    .default('optimum');

export const timeLimitOption = (seconds?: number): Option =>
  new Option('--time-limit <seconds>', 'stop searching after this long, and give the bounds so far')
    .argParser(
      parsedBy((text) =>
        Number(text) > 0
          ? E.right(Number(text))
          : E.left(badInput(`${quote(text)} is not a positive number.`)),
      ),
    )
    .default(seconds);

/** A budget that shows progress on standard error, and ends early if the heap is nearly full. */
export const budgetOf = (seconds?: number): Budget => withinHeap(startBudget(seconds, note), warn);
