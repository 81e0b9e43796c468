/** Has Coq run the test vectors through its own meaning of each rule. */
import type { Rule } from '../../../spec/rule/syntax';
import { decimal } from '../../../spec/model/decimal';
import { orThrow } from '../../../spec/model/failure';
import { toFraction } from '../../../spec/model/fraction';
import type { VectorFile } from '../../../spec/vectors/format';
import { readJson } from '../../node/json';
import { packagePath } from '../../node/package';
import { shippedAlgorithms } from '../../oracle/vector-files';
import { coqName } from '../../report/coq/names';
import { coqList, coqRational, coqRule } from '../../report/coq/syntax';
import { check } from './checks';

const size = (text = '0'): string => coqRational(toFraction(decimal(text)));

/** The definition of a rule, and then for each vector a check that every job gets the same machine. */
export const vectorChecks = (
  name: string,
  rule: Rule,
  { vectors }: Pick<VectorFile, 'vectors'>,
): readonly string[] => [
  `Definition ${name} : rule := ${coqRule(rule)}.`,
  ...vectors.map(({ id, sum, max, optimum, least, jobs, steps }) => {
    const told = `(fun a => match a with Sum => ${size(sum)} | Max => ${size(max)} | Opt => ${size(optimum)} | Least => ${size(least)} end)`;
    return check(
      `map snd (run (follow ${name}) ${told} ${coqList(jobs.map((job) => size(job)))}) = ${coqList(steps.map(({ machine }) => machine))}%nat`,
      'vm_compute; reflexivity',
      `${name} does not reproduce the vector ${id}`,
    );
  }),
];

/** The checks of each file of spec/vectors whose algorithm is stated as a rule. */
export const shippedVectorChecks = (): readonly (readonly string[])[] =>
  shippedAlgorithms().flatMap(([file, { spec }]) =>
    spec.rule
      ? [
          vectorChecks(
            `rule_${coqName(file)}`,
            spec.rule,
            orThrow(readJson(packagePath('spec', 'vectors', file))) as VectorFile,
          ),
        ]
      : [],
  );
