/** fast-check has one configuration for the whole process. What a user sets there must not change our cases. */
import fc from 'fast-check';

/** Runs `body` under fast-check's defaults, and then puts the user's configuration back. */
export const withDefaults = <A>(body: () => A): A => {
  const configured = fc.readConfigureGlobal();
  fc.resetConfigureGlobal();
  try {
    return body();
  } finally {
    fc.configureGlobal(configured);
  }
};

const BATCH = 100;

/** The same values for the same seed. They are drawn in batches, so that many need no more memory than a few. */
export function* draw<A>(arbitrary: () => fc.Arbitrary<A>, count: number, seed: number): Generator<A> {
  const source = withDefaults(arbitrary);
  const seeds = withDefaults(() =>
    fc.sample(fc.noBias(fc.integer()), { seed, numRuns: Math.ceil(count / BATCH) }),
  );
  for (const [k, next] of seeds.entries())
    yield* withDefaults(() => fc.sample(source, { seed: next, numRuns: Math.min(BATCH, count - k * BATCH) }));
}
