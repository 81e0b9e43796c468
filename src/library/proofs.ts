import * as t from 'io-ts';
import { verifyCertificate } from '../../proofs/kernel/verify';
import { wholeBetween } from '../../spec/model/codec';
import type { Denominator } from '../../spec/model/denominator';
import { attempt, orThrow, type Result } from '../../spec/model/failure';
import { LIMITS } from '../../spec/model/limits';
import { parseJson } from '../formats/json';
import { certificateText } from '../search/prover/certificate';
import { findRatio } from '../search/prover/ratio';
import { provableRule } from '../search/prover/rule';
import { ratioJson, type RatioReport } from '../report/ratio';
import { DEFAULT_SECONDS, startBudget } from '../search/budget';
import { type AlgorithmName, algorithmOf, decoded, Machines, optionsOf, Seconds } from './arguments';

/** These mean what the options of `semionline ratio` mean. */
interface Options {
  readonly against?: Denominator;
  readonly machines?: number;
  readonly jobs?: number;
  readonly pattern?: 'non-increasing' | 'decreasing';
  readonly timeLimit?: number;
}

const KNOWN = {
  against: t.keyof({ paper: null, optimum: null }),
  machines: Machines,
  jobs: wholeBetween(1, LIMITS.certificateJobs),
  pattern: t.keyof({ 'non-increasing': null, decreasing: null }),
  timeLimit: Seconds,
};

/** The competitive ratio, and the text of a certificate for its `upper`. */
export const ratio = (
  algorithm: AlgorithmName,
  options: Options = {},
): Result<RatioReport & { readonly certificate: string }> =>
  attempt(() => {
    const {
      against = 'optimum',
      machines,
      jobs,
      pattern = 'non-increasing',
      timeLimit = DEFAULT_SECONDS,
    } = optionsOf(KNOWN, options);
    const chosen = algorithmOf(algorithm, machines);
    const question = { rule: orThrow(provableRule(chosen)), scope: { pattern, jobs }, against };
    const found = findRatio(question.rule, question.scope, against, startBudget(timeLimit));
    return { ...ratioJson(chosen.id, question, found), certificate: certificateText(found.certificate) };
  });

/** What the text of a certificate proves, in English. A proof that is wrong is a `check-failed` failure. */
export const verify = (
  certificate: string,
): Result<{ readonly kind: 'rule' | 'adversary'; readonly statement: string }> =>
  attempt(() => {
    const text = decoded('certificate', t.string, certificate);
    const { kind, sentence } = orThrow(verifyCertificate(orThrow(parseJson(text))));
    return { kind, statement: sentence };
  });
