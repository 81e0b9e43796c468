import * as t from 'io-ts';
import { decode, fromText } from '../../spec/model/codec';
import { type Decimal, parseSize } from '../../spec/model/decimal';
import { attempt, badInput, orThrow, orThrowAt, raise, type Result } from '../../spec/model/failure';
import { type Certificate, Envelope, FORMAT } from './envelope';
import { checkGame, describeGame, type GameStatement } from './game';
import { checkRuleProof } from './rule-proof';
import { decodeRuleStatement, describeRuleStatement } from './rule-statement';
import type { RuleStatement } from './statement';

/** What an accepted certificate proves. Its `witness` is only decoded: the kernel vouches for nothing about it. */
export type Verified = { readonly sentence: string } & (
  | { readonly kind: 'rule'; readonly statement: RuleStatement; readonly witness?: readonly Decimal[] }
  | { readonly kind: 'adversary'; readonly statement: GameStatement }
);

const Versioned = t.type({ format: t.literal(FORMAT), version: t.number });
const Witness = t.readonlyArray(fromText('a size in quotes', parseSize));

/** The parts of a certificate of a version that this release reads. Nothing in them is checked yet. */
export const readEnvelope = (json: unknown): Certificate => {
  if (!Versioned.is(json))
    return raise(badInput(`not a certificate: expected "format": "${FORMAT}" and a "version"`));
  if (json.version !== 1 && json.version !== 2)
    raise(badInput(`certificate version ${json.version} is unknown; this release reads 1 and 2`));
  return orThrow(decode(Envelope, json));
};

export const verifyCertificate = (json: unknown): Result<Verified> =>
  attempt((): Verified => {
    const certificate = readEnvelope(json);
    if (certificate.kind === 'adversary') {
      const statement = orThrow(checkGame(certificate.statement, certificate.proof));
      return { kind: 'adversary', statement, sentence: describeGame(statement) };
    }
    const statement = orThrow(decodeRuleStatement(certificate.statement));
    const witness =
      certificate.witness === undefined
        ? undefined
        : orThrowAt('witness', decode(Witness, certificate.witness));
    orThrow(checkRuleProof(statement, certificate.proof));
    return { kind: 'rule', statement, witness, sentence: describeRuleStatement(statement) };
  });
