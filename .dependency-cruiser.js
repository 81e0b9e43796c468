const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });

// Imports point one way: test → src → proofs/kernel → spec.
module.exports = {
  forbidden: [
    forbid('spec-stands-alone', '^spec/', { path: '^(src|proofs|test)/' }),
    forbid('kernel-uses-only-spec', '^proofs/', { path: '^(src|test)/' }),
    forbid('source-ignores-tests', '^src/', { path: '^test/' }),
    forbid('trusted-code-has-no-effects', '^(spec|proofs|src/algorithms)/', { dependencyTypes: ['core'] }),
    forbid('no-dev-dependency-at-run-time', '^(spec|src|proofs)/', { dependencyTypes: ['npm-dev'] }),
    forbid('no-cycles', '^(spec|src|proofs)/', { circular: true }),
  ],
  options: { doNotFollow: { path: '^(node_modules|dist)' }, tsPreCompilationDeps: true },
};
