import type { Command } from 'commander';
import * as E from 'fp-ts/Either';
import { verifyCertificate } from '../../../proofs/kernel/verify';
import { orThrow, orThrowAt } from '../../../spec/model/failure';
import { readJson } from '../../node/json';
import { action, command, EXIT } from '../command';

export const define = (): Command =>
  command('verify', 'check a certificate, in exact arithmetic and with no search', ['verify my.json'])
    .argument('<file>', 'a certificate from `ratio` or `adversary`')
    .action(
      action((file: string) => {
        const verdict = verifyCertificate(orThrow(readJson(file)));
        if (E.isLeft(verdict) && verdict.left.kind === 'check-failed') {
          const reason = verdict.left.message;
          return {
            status: EXIT.wrong,
            json: () => ({ valid: false, statement: null, reason }),
            text: () => `invalid: ${reason}`,
          };
        }
        const { kind, sentence } = orThrowAt(file, verdict);
        return { json: () => ({ valid: true, kind, statement: sentence }), text: () => `valid: ${sentence}` };
      }),
    );
