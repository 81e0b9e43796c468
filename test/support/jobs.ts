import { showDecimal } from '../../spec/model/decimal';
import { orThrow } from '../../spec/model/failure';
import { jobsOfText } from '../../src/formats/jobs/read';

export const QUIET = { warn: () => undefined };

/** The jobs in a text, and the warnings about them. */
export const read = (text, options = {}) => {
  const warnings = [];
  const { jobs, names, machines } = orThrow(
    jobsOfText(text, { ...options, warn: (line) => warnings.push(line) }),
  );
  return {
    sizes: jobs.map(showDecimal).join(' '),
    names: names?.join('|'),
    machines,
    warnings: warnings.join('\n'),
  };
};
