import { type Command, Option } from 'commander';
import * as E from 'fp-ts/Either';
import { badInput, orThrow } from '../../../spec/model/failure';
import type { Pattern } from '../../../spec/model/instance';
import { LIMITS } from '../../../spec/model/limits';
import { enumerate, type EnumerationRequest } from '../../search/enumerate/enumerate';
import { loadAlgorithm } from '../../node/algorithm';
import { enumerationJson, enumerationText } from '../../report/enumerate';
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

interface Options extends EnumerationRequest {
  readonly replayAll?: boolean;
  readonly machines?: number;
  readonly timeLimit?: number;
}

const PATTERNS: ReadonlyMap<string, Pattern> = new Map([
  ['any', 'any'],
  ['non-increasing', 'non-increasing'],
  ['equal', 'equal'],
  ['i1', 'equal'],
  ['decreasing', 'decreasing'],
  ['i2', 'decreasing'],
]);
const PATTERN_CHOICES = 'any, non-increasing, equal (or I1), decreasing (or I2)';

const pattern = parsedBy((text) =>
  E.fromNullable(badInput(`Expected one of ${PATTERN_CHOICES}.`))(PATTERNS.get(text.toLowerCase())),
);

export const define = (): Command =>
  command('enumerate', 'the worst ratios and broken invariants on every whole-number instance up to a Sum', [
    'enumerate i2ds --max-sum 50',
    'enumerate 3ds --max-sum 100 --pattern I2',
    'enumerate list --machines 3 --max-sum 20',
  ])
    .argument('<algorithm>', 'an id from `list`, or a .rule file')
    .requiredOption('--max-sum <S>', 'the largest Sum', wholeNumber(1, LIMITS.enumeratedSum))
    .addOption(machinesOption())
    .addOption(
      new Option('--pattern <pattern>', `${PATTERN_CHOICES}; by default all that it admits`).argParser(
        pattern,
      ),
    )
    .option('--replay-all', 'run the fold and check it against its rule on every instance; far slower')
    .addOption(timeLimitOption())
    .action(
      action((name: string, options: Options) => {
        const algorithm = orThrow(loadAlgorithm(name, options.machines));
        const request = { ...options, replayFirst: options.replayAll ? Infinity : undefined };
        const found = orThrow(enumerate(algorithm, request, budgetOf(options.timeLimit)));
        const wrong = found.invariants.some(({ required, brokenBy }) => required && brokenBy);
        return {
          status: wrong ? EXIT.wrong : found.completeUpTo < found.maxSum ? EXIT.outOfTime : EXIT.done,
          json: () => enumerationJson(algorithm, found),
          text: () => enumerationText(algorithm, found),
        };
      }),
    );
