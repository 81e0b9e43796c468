/** A sweep's results: one file for each Sum, written whole, so that a stop loses nothing and shards never clash. */
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { badInput, orThrow, orThrowAt, raise } from '../../spec/model/failure';
import { type SweepResult, type SweepQuestion, readRecord } from '../search/adversary/sweep-record';
import { readJson, writeCertificate } from './json';

const fileOf = (folder: string, sum: bigint): string => join(folder, `sum-${sum}.json`);

export class SweepFolder {
  readonly results = new Map<bigint, SweepResult>();

  constructor(
    private readonly question: SweepQuestion,
    private readonly path: string,
  ) {
    try {
      mkdirSync(path, { recursive: true });
    } catch (error) {
      raise(badInput(`cannot make the folder ${path}: ${(error as Error).message}`));
    }
  }

  /** Takes in the results for these sums that a folder has: this one, or another to merge from. */
  gather(sums: readonly bigint[], folder: string): void {
    if (!existsSync(folder) || !statSync(folder).isDirectory()) raise(badInput(`${folder} is not a folder`));
    for (const sum of sums) {
      const file = fileOf(folder, sum);
      if (this.results.has(sum) || !existsSync(file)) continue;
      const record = orThrow(readJson(file));
      if (folder === this.path) this.results.set(sum, this.read(sum, record, file));
      else this.keep(sum, record, file);
    }
  }

  keep(sum: bigint, record: unknown, source = `Sum ${sum}`): void {
    const result = this.read(sum, record, source);
    orThrow(writeCertificate(fileOf(this.path, sum), `${JSON.stringify(record)}\n`));
    this.results.set(sum, result);
  }

  private read(sum: bigint, record: unknown, source: string): SweepResult {
    return orThrowAt(source, readRecord(this.question, sum, record));
  }
}
