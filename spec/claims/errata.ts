/** Slips in the paper's text, in the order in which they come. Both sides are in our words. */
export interface Erratum {
  readonly place: string;
  readonly printed: string;
  readonly correction: string;
}

export const ERRATA: readonly Erratum[] = [
  ['Table 1', 'C_OPT is max(Sum/m, largest job)', 'C_OPT is at least that.'],
  [
    'section 2.1, SD',
    'job 2 goes to M1 if the load stays within 5/9·Sum, and to M2 if it lies in [7/18, 4/9)·Sum',
    'The two tests overlap, so the summary cannot be run as written. Our sd is a reconstruction.',
  ],
  [
    'section 3',
    'I1 and I2 cover all sequences under Decr',
    'The sequence 3, 3, 2 is in neither, and no upper bound of the paper covers it.',
  ],
  ['section 3.1', 'a lower bound holds for all instances', 'It holds for every algorithm on some instance.'],
  ['before Algorithm 2', '5/12 ≤ l2', '5/12·Sum ≤ l2, once all jobs are placed'],
  ['Theorem 7, cases 2 and 3', '2a jobs go to M1 and M2', 'They go to M2 and M3.'],
  ['Theorem 7, case 3', '(3k + 2)x/3', '(3a + 2)x/3'],
  [
    'Algorithm 4, second test',
    'l1 + p ≤ 10/27·Sum',
    'l2 + p ≤ 10/27·Sum, as in its aim and its proof. Our i3ds has this test, and i3ds-as-printed the printed one.',
  ],
  ['Theorem 9, case 2', '8/27 ≤ l3', '8/27·Sum ≤ l3'],
].map(([place, printed, correction]) => ({ place, printed, correction }));
