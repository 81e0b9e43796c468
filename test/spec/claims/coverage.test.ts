import { CLAIMS } from '../../../spec/claims/claims';
import { theoremsCovering } from '../../../spec/claims/coverage';
import { sizes } from '../../support/values';

test.each([
  ['2ds', '2 2 2', ['theorem-3']],
  ['2ds', '2 2', []],
  ['2ds', '0.5 0.5 0.5', []],
  ['2ds', '3 2 1', ['theorem-4']],
  ['2ds', '3 3 2', []],
  ['i2ds', '6 5 4', ['theorem-5']],
  ['i2ds', '5 4 3', ['theorem-5', 'theorem-5-normalised']],
  ['i2ds', '5 4 2.9', []],
  ['3ds', '1 1 1 1', ['theorem-7']],
  ['3ds', '3 2 1', []],
  ['3ds', '4 3 2 1', ['theorem-8']],
  ['i3ds', '9 7 6 5', ['theorem-9', 'theorem-9-normalised']],
  ['i3ds-as-printed', '6 5 4 3', ['theorem-9-as-printed']],
  ['lpt', '6 5 4 3', []],
])('%s on %s is covered by %j', (id, jobs, theorems) => {
  expect(theoremsCovering(id, sizes(jobs))).toEqual(theorems);
});

test('no two claims share an id', () => {
  expect(new Set(CLAIMS.map(({ id }) => id)).size).toBe(CLAIMS.length);
});
