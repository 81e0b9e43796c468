import { type Command, Option } from 'commander';
import { CLAIMS, findClaim } from '../../../spec/claims/claims';
import { orThrow } from '../../../spec/model/failure';
import { type Audit, type AuditRequest, runAudit } from '../../audit/audit';
import { packageVersion } from '../../node/package';
import { storeAt, shippedStore } from '../../node/certificate-store';
import { auditHtml } from '../../report/audit/html';
import { auditJson } from '../../report/audit/json';
import { auditDocument } from '../../report/audit/tables';
import { latexDocument } from '../../report/latex';
import { markdownDocument } from '../../report/markdown';
import { detailText, overviewText } from '../../report/audit/text';
import { command } from '../command';
import { note, print, writeWhole } from '../../node/output';

const FORMATS = ['text', 'markdown', 'latex', 'html', 'json'] as const;
type Format = (typeof FORMATS)[number];

interface Options {
  readonly format: Format;
  readonly output?: string;
  readonly certificates?: string;
  readonly examples?: true;
  readonly related?: true;
  readonly ratios?: true;
}

/** With nothing picked, the screen and JSON have the paper's own statements, and a document has everything. */
const wholeRequest = (format: Format): AuditRequest => {
  const isDocument = format !== 'text' && format !== 'json';
  return {
    claims: CLAIMS,
    examples: true,
    related: isDocument,
    ratios: isDocument,
    curves: format === 'html',
  };
};

const render = (audit: Audit, format: Format, isWhole: boolean): string => {
  const version = packageVersion();
  switch (format) {
    case 'text':
      return `${isWhole ? overviewText(audit) : detailText(audit)}\n`;
    case 'json':
      return `${JSON.stringify(auditJson(audit, version), null, 2)}\n`;
    case 'markdown':
      return markdownDocument(auditDocument(audit, version));
    case 'latex':
      return latexDocument(auditDocument(audit, version));
    case 'html':
      return auditHtml(audit, version);
  }
};

const audit = (id: string | undefined, options: Options): void => {
  const { format, output, certificates, examples, related, ratios } = options;
  const store = certificates === undefined ? shippedStore(format === 'text') : orThrow(storeAt(certificates));
  const claims = id === undefined ? undefined : [orThrow(findClaim(id))];
  const isWhole = !(claims ?? examples ?? related ?? ratios);
  const picked = { claims, examples, related, ratios, curves: format === 'html' };
  const result = runAudit(isWhole ? wholeRequest(format) : picked, store);
  for (const { file, message } of result.problems) note(`warning: certificate ${file}: ${message}`);
  const text = render(result, format, isWhole);
  orThrow(output === undefined ? print(text) : writeWhole(output, text));
};

export const define = (): Command => {
  const defined = command('audit', "judge the paper's claims, from evidence checked in this run", [
    'audit',
    'audit theorem-4',
    'audit --related',
    'audit --format html --output audit.html',
  ])
    .argument('[id]', 'one claim, to be told in full')
    .option('--examples', "the paper's worked examples, recomputed")
    .option('--related', 'the bounds cited in Tables 2 and 3, beside those certified here')
    .option('--ratios', "each algorithm's certified ratio, and the range of the best one for each m")
    .addOption(
      new Option('--format <format>', 'the form of the report')
        .choices(FORMATS)
        .default('text')
        .conflicts('json'),
    )
    .option('-o, --output <file>', 'write the report to a file')
    .option('--certificates <folder>', 'read certificates from here, not from the package');
  return defined.action((id: string | undefined, options: Options & { readonly json?: true }) =>
    audit(id, options.json ? { ...options, format: 'json' } : options),
  );
};
