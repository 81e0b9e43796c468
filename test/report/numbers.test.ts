import { fraction } from '../../spec/model/fraction';
import { showRatio } from '../../src/report/numbers';

it.each([
  [2, 1, '2'],
  [5, 4, '5/4 = 1.25'],
  [7, 6, '7/6 ≈ 1.1667'],
  [31028, 27459, '31028/27459 ≈ 1.1300'],
  [199999, 100000, '199999/100000 ≈ 2.0000'],
])('shows %i/%i as %s', (n, d, text) => expect(showRatio(fraction(n, d))).toBe(text));
