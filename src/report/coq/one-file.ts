/** Several Coq files as one, which needs nothing but Coq's standard library. */
import { type CoqSources, importsOf } from './names';

const OWN_IMPORT = /^From Semionline Require .*\n/gm;
const LIBRARY_IMPORT = /^From Coq Require (Import|Export) (.*)\n/gm;

/** A file and all that it imports, each after its own imports. */
const inOrder = (sources: CoqSources, path: string): readonly string[] => [
  ...new Set([...importsOf(sources[path]).flatMap((other) => inOrder(sources, other)), path]),
];

/** Each file becomes a module. `last` follows them, and sees all their names. */
export const asOneFile = (sources: CoqSources, path: string, last: string): string => {
  const paths = inOrder(sources, path);
  const libraries = paths.flatMap((one) =>
    [...sources[one].matchAll(LIBRARY_IMPORT)].map(([, , names]) => names),
  );
  const modules = paths.map((one) => {
    const name = one.replace(/\.v$/, '').replaceAll('/', '_');
    const text = sources[one].replace(OWN_IMPORT, '').replace(LIBRARY_IMPORT, '$1 $2\n');
    return `Module ${name}.\n${text}End ${name}.\nImport ${name}.\n`;
  });
  return [
    '(* The first two modules define the words of the theorem, which is at the end. Check it with coqc. *)',
    ...libraries.map((names) => `From Coq Require ${names}`),
    '',
    ...modules,
    last,
  ].join('\n');
};
