import { type Command, Option } from 'commander';
import type { Denominator } from '../../../spec/model/denominator';
import { orThrow } from '../../../spec/model/failure';
import type { Knowledge } from '../../../spec/model/knowledge';
import { LIMITS } from '../../../spec/model/limits';
import { loadAlgorithm } from '../../node/algorithm';
import { writeCertificate } from '../../node/json';
import { runOnThreads } from '../../node/prover-threads';
import { certificateText } from '../../search/prover/certificate';
import { searchRatio } from '../../search/prover/ratio';
import { questionAbout } from '../../search/prover/rule';
import { ratioJson, ratioText } from '../../report/ratio';
import { DEFAULT_SECONDS } from '../../search/budget';
import {
  action,
  againstOption,
  budgetOf,
  command,
  EXIT,
  machinesOption,
  threadsOption,
  timeLimitOption,
  wholeNumber,
} from '../command';
import { knowsOption, olderFlag } from '../knows';

interface Options {
  readonly against: Denominator;
  readonly machines?: number;
  readonly jobs?: number;
  readonly knows?: Knowledge;
  readonly pattern?: Knowledge['pattern'];
  readonly threads: number;
  readonly certificate?: string;
  readonly timeLimit: number;
}

export const define = (): Command =>
  command('ratio', 'the exact competitive ratio of an algorithm or a rule, with a proof', [
    'ratio i2ds --against paper',
    'ratio lpt --machines 3 --jobs 6',
    'ratio list -m 3 --knows "sizes within 2"',
    'ratio my.rule --certificate my.json',
  ])
    .argument('<algorithm>', 'an id from `list`, or a .rule file')
    .addOption(againstOption())
    .addOption(machinesOption())
    .option('--jobs <N>', 'exactly N jobs, instead of any number', wholeNumber(1, LIMITS.certificateJobs))
    .addOption(knowsOption("promises beside the algorithm's own"))
    .addOption(
      olderFlag(new Option('--pattern <pattern>').choices(['non-increasing', 'decreasing', 'equal'])),
    )
    .option('--certificate <file>', 'write the proof of the upper bound, for `verify`')
    .addOption(timeLimitOption(DEFAULT_SECONDS))
    .addOption(threadsOption())
    .action(
      action(async (name: string, options: Options) => {
        const { machines, certificate, timeLimit, threads } = options;
        const algorithm = orThrow(loadAlgorithm(name, machines));
        const question = orThrow(questionAbout(algorithm, options));
        const ratio = await runOnThreads(searchRatio(question, budgetOf(timeLimit)), threads);
        if (certificate !== undefined)
          orThrow(writeCertificate(certificate, certificateText(ratio.certificate)));
        return {
          status: ratio.status === 'exact' ? EXIT.done : EXIT.outOfTime,
          json: () => ratioJson(algorithm, question, ratio),
          text: () => ratioText(algorithm, question, ratio, certificate),
        };
      }),
    );
