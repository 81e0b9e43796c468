import { type Command, Option } from 'commander';
import type { Scope } from '../../../proofs/kernel/statement';
import type { Denominator } from '../../../spec/model/denominator';
import { orThrow } from '../../../spec/model/failure';
import { LIMITS } from '../../../spec/model/limits';
import { loadAlgorithm } from '../../node/algorithm';
import { certificateText } from '../../search/prover/certificate';
import { findRatio } from '../../search/prover/ratio';
import { provableRule } from '../../search/prover/rule';
import { ratioJson, ratioText } from '../../report/ratio';
import { DEFAULT_SECONDS } from '../../search/budget';
import {
  action,
  againstOption,
  budgetOf,
  command,
  EXIT,
  machinesOption,
  timeLimitOption,
  wholeNumber,
} from '../command';
import { writeCertificate } from '../../node/json';

interface Options {
  readonly against: Denominator;
  readonly machines?: number;
  readonly jobs?: number;
  readonly pattern: Scope['pattern'];
  readonly certificate?: string;
  readonly timeLimit: number;
}

export const define = (): Command =>
  command('ratio', 'the exact competitive ratio of an algorithm or a rule, with a proof', [
    'ratio i2ds --against paper',
    'ratio lpt --machines 3 --jobs 6',
    'ratio my.rule --certificate my.json',
  ])
    .argument('<algorithm>', 'an id from `list`, or a .rule file')
    .addOption(againstOption())
    .addOption(machinesOption())
    .option('--jobs <N>', 'exactly N jobs, instead of any number', wholeNumber(1, LIMITS.certificateJobs))
    .addOption(
      new Option('--pattern <pattern>', "the sizes covered; decreasing is the paper's I2")
        .choices(['non-increasing', 'decreasing'])
        .default('non-increasing'),
    )
    .option('--certificate <file>', 'write the proof of the upper bound, for `verify`')
    .addOption(timeLimitOption(DEFAULT_SECONDS))
    .action(
      action((name: string, { against, machines, jobs, pattern, certificate, timeLimit }: Options) => {
        const algorithm = orThrow(loadAlgorithm(name, machines));
        const question = { rule: orThrow(provableRule(algorithm)), scope: { pattern, jobs }, against };
        const ratio = findRatio(question.rule, question.scope, against, budgetOf(timeLimit));
        if (certificate !== undefined)
          orThrow(writeCertificate(certificate, certificateText(ratio.certificate)));
        return {
          status: ratio.status === 'exact' ? EXIT.done : EXIT.outOfTime,
          json: () => ratioJson(algorithm.id, question, ratio),
          text: () => ratioText(algorithm.id, question, ratio, certificate),
        };
      }),
    );
