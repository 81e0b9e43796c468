/** The package's own files, in a form that a bundler can follow. src/scripts/bundle.ts writes the module. */

export const version: string;

/** Each certificate by its path below proofs/certificates, in alphabetical order. None is checked yet. */
export const certificates: ReadonlyMap<string, () => { readonly json: unknown; readonly sha256: string }>;
