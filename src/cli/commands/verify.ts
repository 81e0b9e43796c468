import { type Command, Option } from 'commander';
import * as E from 'fp-ts/Either';
import { verifyCertificate } from '../../../proofs/kernel/verify';
import { badInput, orThrow, orThrowAt, raise, type Result } from '../../../spec/model/failure';
import { readJson } from '../../node/json';
import { note, writeWhole } from '../../node/output';
import { action, command, EXIT, formatOption, type Outcome } from '../command';

const FORMATS = ['text', 'markdown', 'latex'] as const;

interface Options {
  readonly explain?: true;
  readonly format: (typeof FORMATS)[number];
  readonly coq?: true;
  readonly save?: string;
}

/** What was accepted, and what to print of it. */
interface Accepted {
  readonly kind: string;
  readonly sentence: string;
  readonly fields?: object;
  readonly text?: string;
}

// Each way of judging loads only its own modules.
const explained = async (json: unknown, { format }: Options): Promise<Result<Accepted>> => {
  const { explainCertificate, proofAs } = await import('../../report/proof/explain.js');
  return E.flatMap(explainCertificate(json), (explanation) => {
    const text = proofAs(format, explanation);
    return E.right({ ...explanation, fields: { explanation: text }, text });
  });
};

const judgedByCoq = async (json: unknown, { save }: Options): Promise<Result<Accepted>> => {
  const { judgeInCoq } = await import('../../node/coq-judge.js');
  return E.flatMap(await judgeInCoq(json, note), ({ kind, sentence, stated, file }) => {
    if (save !== undefined) orThrow(writeWhole(save, file));
    const text = `valid: ${sentence}\n\nCoq accepts this theorem, with no axiom:\n\n${stated}`;
    return E.right({ kind, sentence, fields: { theorem: stated }, text });
  });
};

const verify = async (file: string, options: Options): Promise<Outcome> => {
  if (options.save !== undefined && !options.coq)
    raise(badInput('--save writes the file that --coq checks: give both'));
  if (options.format !== 'text' && !options.explain) raise(badInput('--format is for --explain: give both'));
  const json = orThrow(readJson(file));
  const judge = options.coq ? judgedByCoq : options.explain ? explained : verifyCertificate;
  const verdict: Result<Accepted> = await judge(json, options);
  if (E.isLeft(verdict) && verdict.left.kind === 'check-failed') {
    const reason = verdict.left.message;
    return {
      status: EXIT.wrong,
      json: () => ({ valid: false, statement: null, reason }),
      text: () => `invalid: ${reason}`,
    };
  }
  const { kind, sentence, fields, text = `valid: ${sentence}` } = orThrowAt(file, verdict);
  return { json: () => ({ valid: true, kind, statement: sentence, ...fields }), text: () => text };
};

export const define = (): Command =>
  command('verify', 'check a certificate, in exact arithmetic and with no search', [
    'verify my.json',
    'verify my.json --explain --format latex > proof.tex',
    'verify my.json --coq --save proof.v',
  ])
    .argument('<file>', 'a certificate from `ratio` or `adversary`')
    .option('--explain', 'print the proof for a person to read')
    .addOption(formatOption(FORMATS))
    .addOption(
      new Option('--coq', "have Coq judge it, in place of this package's own checker").conflicts('explain'),
    )
    .option('--save <file>', 'with --coq, write the one Coq file that was checked')
    .action(action(verify));
