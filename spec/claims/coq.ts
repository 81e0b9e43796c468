/** The Coq theorem that decides each claim. `npm run proofs` has Coq compare the two; nothing else runs Coq. */
import { type Denominator, DENOMINATORS } from '../model/denominator';

export const COQ_FOLDER = 'proofs/coq';

export interface CoqTheorem {
  /** The claim's id. A claim on the loads has no denominator, and is listed under both. */
  readonly claim: string;
  readonly against: Denominator;
  readonly name: string;
  /** The path under `COQ_FOLDER`. */
  readonly file: string;
  /** Whether the theorem is the claim or its negation. */
  readonly shows: 'true' | 'false';
}

type Row = readonly [claim: string, against: Denominator | 'both', shows: CoqTheorem['shows'], name: string];

const inFile = (file: string, rows: readonly Row[]): readonly CoqTheorem[] =>
  rows.flatMap(([claim, which, shows, name]) =>
    (which === 'both' ? DENOMINATORS : [which]).map((against) => ({ claim, against, name, file, shows })),
  );

export const COQ_THEOREMS: readonly CoqTheorem[] = [
  ...inFile('Theorems/Paper.v', [
    ['theorem-1', 'paper', 'true', 'theorem_1_paper'],
    ['theorem-1', 'optimum', 'false', 'not_theorem_1_optimum'],
    ['theorem-2', 'both', 'true', 'theorem_2'],
    ['theorem-3', 'both', 'true', 'theorem_3'],
    ['theorem-4', 'both', 'false', 'not_theorem_4'],
    ['theorem-5', 'paper', 'false', 'not_theorem_5_paper'],
    ['theorem-5', 'optimum', 'true', 'theorem_5_optimum'],
    ['theorem-5-normalised', 'paper', 'false', 'not_theorem_5_normalised_paper'],
    ['theorem-5-normalised', 'optimum', 'true', 'theorem_5_normalised_optimum'],
    ['theorem-6', 'both', 'true', 'theorem_6'],
    ['theorem-7', 'both', 'true', 'theorem_7'],
    ['theorem-8', 'both', 'false', 'not_theorem_8'],
    ['theorem-9', 'both', 'false', 'not_theorem_9'],
    ['theorem-9-normalised', 'both', 'false', 'not_theorem_9_normalised'],
    ['theorem-9-as-printed', 'both', 'false', 'not_theorem_9_as_printed'],
    ['theorem-9-achievable', 'both', 'false', 'theorem_9_out_of_reach'],
  ]),
  ...inFile('Theorems/Loads.v', [
    ['2ds-m1', 'both', 'true', 'two_ds_m1'],
    ['i2ds-m1', 'both', 'true', 'i2ds_m1'],
    ['i2ds-m2-least', 'both', 'true', 'i2ds_m2_least'],
    ['i2ds-m2-most', 'both', 'false', 'not_i2ds_m2_most'],
    ['3ds-m1', 'both', 'true', 'three_ds_m1'],
    ['3ds-m2-m3', 'both', 'true', 'three_ds_m2_m3'],
    ['theorem-8-step-1', 'both', 'false', 'not_theorem_8_step_1'],
    ['theorem-8-step-2', 'both', 'false', 'not_theorem_8_step_2'],
    ['theorem-8-step-3', 'both', 'false', 'not_theorem_8_step_3'],
    ['theorem-8-step-4', 'both', 'false', 'not_theorem_8_step_4'],
    ['theorem-8-step-5', 'both', 'false', 'not_theorem_8_step_5'],
    ['i3ds-m1', 'both', 'true', 'i3ds_m1'],
    ['i3ds-m2', 'both', 'true', 'i3ds_m2'],
    ['i3ds-m3-least', 'both', 'true', 'i3ds_m3_least'],
    ['i3ds-m3-most', 'both', 'false', 'not_i3ds_m3_most'],
    ['i3ds-as-printed-m2', 'both', 'false', 'not_i3ds_as_printed_m2'],
  ]),
  ...inFile('Theorems/Sections.v', [
    ['section-1-lpt-m2', 'paper', 'false', 'not_section_1_m2_paper'],
    ['section-1-lpt-m2', 'optimum', 'true', 'section_1_m2_optimum'],
    ['section-1-lpt-m3', 'both', 'false', 'not_section_1_m3'],
    ['theorem-6-equal', 'paper', 'true', 'theorem_6_equal_paper'],
    ['theorem-6-equal', 'optimum', 'false', 'not_theorem_6_equal_optimum'],
    ['theorem-6-decreasing', 'both', 'true', 'theorem_6_decreasing'],
    ['2ds-best-on-equal', 'paper', 'true', 'two_ds_best_on_equal_paper'],
    ['2ds-best-on-equal', 'optimum', 'false', 'not_two_ds_best_on_equal_optimum'],
    ['3ds-best-on-equal', 'paper', 'true', 'three_ds_best_on_equal_paper'],
    ['3ds-best-on-equal', 'optimum', 'false', 'not_three_ds_best_on_equal_optimum'],
    ['section-4-problem-1', 'paper', 'false', 'not_problem_1_paper'],
    ['section-4-problem-1', 'optimum', 'true', 'problem_1_optimum'],
    ['section-2-equal', 'paper', 'true', 'section_2_equal_paper'],
    ['section-2-equal', 'optimum', 'false', 'not_section_2_equal_optimum'],
    ['section-2-decreasing', 'paper', 'true', 'section_2_decreasing_paper'],
    ['section-2-decreasing', 'optimum', 'false', 'not_section_2_decreasing_optimum'],
  ]),
  ...inFile('Theorems/EveryM.v', [
    ['section-4-lower-bound', 'paper', 'true', 'none_beats_lpt_paper'],
    ['section-4-lower-bound', 'optimum', 'false', 'not_section_4_optimum'],
    ['section-4-lpt', 'both', 'true', 'lpt_within_section_4'],
  ]),
];

/** On equal sizes these algorithms give a best schedule. No certificate shows a ratio of 1 for every n. */
export const OPTIMAL_ON_EQUAL_SIZES = [
  { algorithm: '2ds', machines: 2, name: 'two_ds_optimal_on_equal_sizes', file: 'Theorems/Paper.v' },
  { algorithm: '3ds', machines: 3, name: 'three_ds_optimal_on_equal_sizes', file: 'Theorems/Paper.v' },
] as const;
