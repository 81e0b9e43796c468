/** The audit's only way to a certificate: through the kernel. */
import * as E from 'fp-ts/Either';
import { type Verified, verifyCertificate } from '../../proofs/kernel/verify';
import type { Result } from '../../spec/model/failure';

/** Unchecked files, named by their paths below the certificate folder. */
export interface CertificateStore {
  /** The folder, as a command would name it. */
  readonly name: string;
  readonly list: (folder: string) => readonly string[];
  readonly read: (file: string) => Result<{ readonly json: unknown; readonly sha256: string }>;
}

/** A file that the kernel accepted in this run. */
export interface AcceptedCertificate {
  readonly file: string;
  /** The file, as a command would name it. */
  readonly path: string;
  readonly sha256: string;
  readonly json: unknown;
  readonly verified: Verified;
}

export interface CertificateProblem {
  readonly file: string;
  readonly message: string;
}

/** Has the kernel check a file that was read. */
export const accept = (
  file: string,
  path: string,
  read: ReturnType<CertificateStore['read']>,
): Result<AcceptedCertificate> =>
  E.flatMap(read, ({ json, sha256 }) =>
    E.map((verified: Verified) => ({ file, path, sha256, json, verified }))(verifyCertificate(json)),
  );

/** Checks each file when it is first asked for, and keeps a record of what was used and what was wrong. */
export class Certificates {
  private readonly checked = new Map<string, Result<AcceptedCertificate>>();
  private readonly faults = new Map<string, string>();

  constructor(readonly store: CertificateStore) {}

  /** What `use` makes of an accepted file. If there is no such file, or it is of no use, that is a problem. */
  consult<A>(file: string, use: (certificate: AcceptedCertificate) => A | undefined): A | undefined {
    const result = this.checked.get(file) ?? this.check(file);
    if (E.isLeft(result)) return this.complain(file, result.left.message);
    return (
      use(result.right) ??
      this.complain(file, `it is valid, but not what is needed here: ${result.right.verified.sentence}`)
    );
  }

  has(file: string): boolean {
    return this.store.list(file.split('/')[0]).includes(file);
  }

  /** Every file of a folder that the kernel accepts. Each of the others is a problem. */
  allIn(folder: string): readonly AcceptedCertificate[] {
    return this.store.list(folder).flatMap((file) => this.consult(file, (certificate) => certificate) ?? []);
  }

  complain(file: string, message: string): undefined {
    this.faults.set(file, message);
    return undefined;
  }

  accepted(): readonly AcceptedCertificate[] {
    const files = [...this.checked.values()].flatMap((result) => (E.isRight(result) ? result.right : []));
    return files.sort((a, b) => (a.file < b.file ? -1 : 1));
  }

  problems(): readonly CertificateProblem[] {
    return [...this.faults].map(([file, message]) => ({ file, message }));
  }

  private check(file: string): Result<AcceptedCertificate> {
    const result = accept(file, `${this.store.name}/${file}`, this.store.read(file));
    this.checked.set(file, result);
    return result;
  }
}
