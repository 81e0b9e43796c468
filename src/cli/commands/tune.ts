import { type Command, Option } from 'commander';
import * as E from 'fp-ts/Either';
import { badInput, orThrow, quote, type Result } from '../../../spec/model/failure';
import { parseFraction } from '../../../spec/model/fraction';
import { writeWhole } from '../../node/output';
import { tuningJson, tuningSvg, tuningText } from '../../report/tune';
import { type ConstantRange, tune } from '../../search/prover/tune';
import { action, budgetOf, command, EXIT, timeLimitOption, wholeNumber } from '../command';
import { named, questionOf, type QuestionOptions, withQuestion } from '../question';

interface Options extends QuestionOptions {
  readonly vary: readonly ConstantRange[];
  readonly samples: number;
  readonly each: number;
  readonly svg?: string;
  readonly timeLimit?: number;
}

const parseRange = (name: string, text: string): Result<ConstantRange> => {
  const [least, most, ...rest] = text.split('..').map(parseFraction);
  return most && rest.length === 0 && E.isRight(least) && E.isRight(most) && least.right.lte(most.right)
    ? E.right({ name, least: least.right, most: most.right })
    : E.left(badInput(`${quote(text)} is not a rising range, such as 1/2..2/3`));
};

export const define = (): Command =>
  withQuestion(
    command('tune', "sample a rule's constants for the best ratio", [
      'tune my.rule --vary t=1/2..2/3 --svg ratio.svg',
      'tune my.rule --vary a=1/3..1/2 --vary b=1/3..1/2',
    ]),
  )
    .addOption(
      new Option('--vary <name=A..B>', 'a `let` constant and its range; may be repeated')
        .argParser(named('t=1/2..2/3', parseRange))
        .makeOptionMandatory(),
    )
    .option('--samples <N>', 'values of each constant, in each of two rounds', wholeNumber(2, 1_000), 12)
    .option('--each <seconds>', 'the time limit of one sample', wholeNumber(1, 86_400), 10)
    .option('--svg <file>', 'plot the ratio against the first constant')
    .addOption(timeLimitOption())
    .action(
      action((name: string, options: Options) => {
        const { vary, samples: count, each: secondsEach, svg, timeLimit } = options;
        const tuning = tune(
          questionOf(name, options).question,
          vary,
          { count, secondsEach },
          budgetOf(timeLimit),
        );
        if (svg !== undefined) orThrow(writeWhole(svg, tuningSvg(tuning)));
        return {
          status: tuning.finished ? EXIT.done : EXIT.outOfTime,
          json: () => tuningJson(tuning),
          text: () => tuningText(tuning),
        };
      }),
    );
