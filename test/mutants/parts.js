// What is mutated in one run, and the tests that must notice. A folder stands for its unit tests. Quick ones go first.
const algorithmTests = [
  'test/algorithms',
  ...['shared', 'invariants', 'decisions'].map((name) => `test/spec/algorithms/${name}.test.ts`),
];

const PARTS = {
  folds: { mutate: ['src/algorithms/*.ts'], tests: algorithmTests },
  specs: { mutate: ['spec/algorithms/*.ts'], tests: algorithmTests },
  model: { mutate: ['spec/model/*.ts'], tests: ['test/spec/model'] },
  rule: { mutate: ['spec/rule/*.ts'], tests: ['test/spec/rule'] },
  claims: { mutate: ['spec/claims/*.ts'], tests: ['test/spec/claims'] },
  kernel: {
    mutate: ['proofs/kernel/*.ts', '!proofs/kernel/game*.ts'],
    slow: /certificate sd-optimum/,
    tests: ['refutation', 'stages', 'saved', 'forgeries', 'naming', 'soundness'].map(
      (name) => `test/kernel/${name}.test.ts`,
    ),
  },
  game: {
    mutate: ['proofs/kernel/game*.ts'],
    tests: ['game', 'game-promises', 'announcement'].map((name) => `test/kernel/${name}.test.ts`),
  },
};

const name = process.env.PART ?? '';
if (!Object.hasOwn(PARTS, name)) throw new Error(`set PART to one of ${Object.keys(PARTS).join(', ')}`);

module.exports = { name, ...PARTS[name] };
