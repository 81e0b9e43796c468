const LEADING_DIGITS: Readonly<Record<string, string>> = { '2': 'two_', '3': 'three_' };

/** The Coq name for the id of an algorithm or a certificate. It cannot start with a digit. */
export const coqName = (id: string): string =>
  id.replace(/^\d/, (digit) => LEADING_DIGITS[digit]).replaceAll('-', '_');

/** The module that a file of proofs/coq becomes. */
export const moduleOf = (path: string): string =>
  `Semionline.${path.replace(/\.v$/, '').replaceAll('/', '.')}`;
