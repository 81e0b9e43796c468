import { type Command, Option } from 'commander';
import * as E from 'fp-ts/Either';
import { DECREASING_AND_SUM, type Knowledge, parseKnowledge, phrasesOf } from '../../../spec/model/knowledge';
import { parseSize, showDecimal } from '../../../spec/model/decimal';
import type { Denominator } from '../../../spec/model/denominator';
import { badInput, orThrow, quote, raise, type Result } from '../../../spec/model/failure';
import { type Fraction, fraction, parseFraction, showFraction } from '../../../spec/model/fraction';
import { hasPattern } from '../../../spec/model/instance';
import { loadAlgorithm } from '../../node/algorithm';
import { examineProgram } from '../../node/program';
import { strategiesFor } from '../../node/strategies';
import { examine, type CheckPlan } from '../../oracle/examine';
import { DEFAULT_RANDOM, DEFAULT_SEED, MOST_EFFORT, ratioPlan, rulePlan } from '../../oracle/plans';
import { type Setup, setupOf, type Jobs } from '../../oracle/subject';
import { testableMachines } from '../../oracle/samples';
import { checkJson, type CheckReport, checkText } from '../../report/check';
import { checkJunit } from '../../report/check-junit';
import { count } from '../../../spec/model/text';
import {
  action,
  againstOption,
  budgetOf,
  command,
  EXIT,
  machinesOption,
  parsedBy,
  wholeNumber,
} from '../command';
import { note, writeWhole } from '../../node/output';

interface Options {
  readonly machines?: number;
  readonly strict?: true;
  readonly ratio?: Fraction;
  readonly against: Denominator;
  readonly knows?: Knowledge;
  readonly maxSum?: number;
  readonly random: number;
  readonly seed: number;
  readonly replay?: readonly Jobs[];
  readonly timeout: number;
  readonly junit?: string;
}

const DEFAULT_TIMEOUT = 5;
const LONGEST_TIMEOUT = 86_400;

const PROTOCOL = `
The program reads JSON lines, and answers each job with one line, which it must flush:
  in   {"type":"start","protocol":1,"algorithm":"3ds","machines":3,"sum":"20"}
  in   {"type":"job","size":"6"}
  out  {"machine":1}`;

const parseRatio = (text: string): Result<Fraction> =>
  E.filterOrElseW(
    (ratio: Fraction) => ratio.gte(fraction(1)),
    () => badInput('No ratio is below 1.'),
  )(parseFraction(text));

const parseSeconds = (text: string): Result<number> =>
  Number(text) > 0 && Number(text) <= LONGEST_TIMEOUT
    ? E.right(Number(text))
    : E.left(badInput(`Expected a positive number, up to ${LONGEST_TIMEOUT}.`));

const parseInstance = (text: string): Result<Jobs> =>
  E.traverseArray(parseSize)(text.trim().split(/\s*,\s*|\s+/));

/** Commander drops the `--`, and only that tells an algorithm from the first word of the program. */
const splitOperands = (operands: readonly string[]): { name?: string; program: readonly string[] } => {
  const dashes = process.argv.indexOf('--');
  const program = dashes < 0 ? [] : process.argv.slice(dashes + 1);
  const [name, ...extra] = operands.slice(0, operands.length - program.length);
  if (program.length === 0) raise(badInput('put the program after --, as in: check 3ds -- python3 3ds.py'));
  if (extra.length > 0) raise(badInput(`expected one algorithm before --, and found ${quote(extra[0])} too`));
  return { name, program };
};

const prepare = (
  name: string | undefined,
  options: Options,
): Pick<CheckReport, 'setup' | 'claim'> & {
  plan: CheckPlan;
} => {
  const { machines, ratio, against, knows, strict = false } = options;
  const algorithm = name === undefined ? undefined : orThrow(loadAlgorithm(name, machines));
  if (algorithm && knows)
    raise(badInput(`--knows is for an algorithm with no name: ${algorithm.id} has its own`));
  if (!algorithm && !(ratio && machines))
    raise(badInput('name an algorithm, or give --ratio and --machines'));
  const setup: Setup = algorithm
    ? setupOf(algorithm)
    : { algorithm: 'unknown', machines: Number(machines), knows: knows ?? DECREASING_AND_SUM };
  orThrow(testableMachines(setup.machines));
  if (algorithm && !ratio) return { setup, plan: rulePlan(algorithm, strict, options) };
  const claim = { machines: setup.machines, against, ratio: ratio as Fraction };
  return { setup, claim, plan: ratioPlan(setup, claim, strategiesFor(setup), options) };
};

const replayPlan = (plan: CheckPlan, instances: readonly Jobs[]): CheckPlan =>
  instances.every((jobs) => hasPattern(plan.pattern, jobs))
    ? { ...plan, stages: [{ name: 'replay', cases: instances.map((jobs) => ({ jobs })) }] }
    : raise(badInput('--replay: the program is promised that sizes never rise'));

const shellWord = (word: string): string =>
  /^[\w@%+:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/** Without instances that show the failure, it is the whole check again. */
const replayCommand = (
  name: string | undefined,
  options: Options,
  program: readonly string[],
  instances = options.replay,
): string => {
  const { machines, strict, ratio, against, knows, maxSum, random, seed, timeout } = options;
  const flag = (key: string, value?: string | number, usual?: string | number): readonly string[] =>
    value === undefined || value === usual ? [] : [`--${key}`, `${value}`];
  return [
    ...['semionline', 'check', ...(name === undefined ? [] : [name]), ...(strict ? ['--strict'] : [])],
    ...flag('machines', machines),
    ...flag('ratio', ratio && showFraction(ratio)),
    ...flag('against', against, 'optimum'),
    ...flag('knows', knows && (phrasesOf(knows).join() || 'nothing')),
    ...flag('timeout', timeout, DEFAULT_TIMEOUT),
    ...(instances?.flatMap((jobs) => flag('replay', jobs.map(showDecimal).join())) ?? [
      ...flag('max-sum', maxSum),
      ...flag('random', random, DEFAULT_RANDOM),
      ...flag('seed', seed, DEFAULT_SEED),
    ]),
    ...['--', ...program],
  ]
    .map(shellWord)
    .join(' ');
};

const check = async (operands: readonly string[], options: Options): Promise<CheckReport> => {
  const { name, program } = splitOperands(operands);
  const { setup, claim, plan } = prepare(name, options);
  const { progress } = budgetOf();
  const examination = examine(options.replay ? replayPlan(plan, options.replay) : plan, (cases) =>
    progress(() => count(cases, 'case')),
  );
  const verdict = await examineProgram(examination, { command: program, setup, seconds: options.timeout });
  const replay = verdict.failure && replayCommand(name, options, program, verdict.failure.replay);
  return { ...verdict, setup, claim, seed: options.seed, replay };
};

export const define = (): Command =>
  command('check', 'test a program, in any language, against an algorithm or a ratio', [
    'check 3ds -- python3 3ds.py',
    'check lpt --machines 4 --strict --junit report.xml -- ./lpt',
    'check --ratio 7/6 --machines 2 -- node mine.js',
  ])
    .usage('[algorithm] [options] -- <program...>')
    .argument('[words...]', 'an id from `list` or a .rule file; then --, and the program with its arguments')
    .addOption(machinesOption())
    .addOption(
      new Option('--strict', "demand the reference's choice where several are allowed").conflicts('ratio'),
    )
    .option(
      '--ratio <R>',
      'judge makespans alone: none may pass R times the denominator',
      parsedBy(parseRatio),
    )
    .addOption(againstOption())
    .option(
      '--knows <facts>',
      'with --ratio, what is promised: some of decreasing,sum,max, or nothing (default: decreasing,sum)',
      parsedBy(parseKnowledge),
    )
    .option(
      '--max-sum <S>',
      'try every whole-number instance up to this Sum (default: about 1,000 instances)',
      wholeNumber(0, MOST_EFFORT.maxSum),
    )
    .option(
      '--random <N>',
      'the number of random instances',
      wholeNumber(0, MOST_EFFORT.random),
      DEFAULT_RANDOM,
    )
    .option('--seed <N>', 'the seed of the random instances', wholeNumber(0, MOST_EFFORT.seed), DEFAULT_SEED)
    .option(
      '--replay <sizes>',
      'try only this instance, such as 3,2,1; may be repeated',
      (text, earlier?: readonly Jobs[]) => [...(earlier ?? []), parsedBy(parseInstance)(text)],
    )
    .option(
      '--timeout <seconds>',
      'how long the program may take over one reply',
      parsedBy(parseSeconds),
      DEFAULT_TIMEOUT,
    )
    .option('--junit <file>', 'also write the result as JUnit XML')
    .addHelpText('after', PROTOCOL)
    .action(
      action(async (operands: readonly string[], options: Options, self: Command) => {
        if (!options.ratio && self.getOptionValueSource('against') === 'cli')
          raise(badInput('--against needs --ratio'));
        const report = await check(operands, options);
        // The verdict is printed even if its file cannot be written.
        const written =
          options.junit === undefined ? E.right(undefined) : writeWhole(options.junit, checkJunit(report));
        if (E.isLeft(written)) note(`error: ${written.left.message}`);
        return {
          status: E.isLeft(written) ? EXIT.badInput : report.failure ? EXIT.wrong : EXIT.done,
          json: () => checkJson(report),
          text: () => checkText(report),
        };
      }),
    );
