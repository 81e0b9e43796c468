import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import * as t from 'io-ts';
import { CLAIMS, findClaim } from '../../spec/claims/claims';
import { closed, decode } from '../../spec/model/codec';
import { at, type Result } from '../../spec/model/failure';
import { type AuditRequest, runAudit } from '../audit/audit';
import { packageVersion, shippedStore } from '../host/node';
import { auditJson } from '../report/audit/json';
import type { AuditReport } from '../report/audit/json-types';

/** These mean what the arguments of `semionline audit` mean. */
interface AuditOptions {
  /** Ids, or the numbers of theorems. */
  readonly claims?: readonly (string | number)[];
  readonly examples?: boolean;
  readonly related?: boolean;
  readonly ratios?: boolean;
}

const Options = closed(
  {},
  {
    claims: t.readonlyArray(t.union([t.string, t.number])),
    examples: t.boolean,
    related: t.boolean,
    ratios: t.boolean,
  },
);

/** What `semionline audit --json` prints. With nothing picked, that is every claim and the worked examples. */
export const audit = (options: AuditOptions = {}): Result<AuditReport> =>
  pipe(
    E.mapLeft(at('options'))(decode(Options, options)),
    E.flatMap(({ claims, examples, related, ratios }): Result<AuditRequest> => {
      if (!claims && !examples && !related && !ratios) return E.right({ claims: CLAIMS, examples: true });
      const found = E.traverseArray(findClaim)(claims?.map(String) ?? []);
      return E.flatMap(found, (picked) => E.right({ claims: claims && picked, examples, related, ratios }));
    }),
    E.map((request) => auditJson(runAudit(request, shippedStore()), packageVersion())),
    // Fields that do not apply are left out, and the caller gets a copy that shares nothing with the next audit.
    E.map((report) => JSON.parse(JSON.stringify(report)) as AuditReport),
  );
