/** A printed proof, before it is set as text, Markdown, LaTeX or HTML. */

/** A sentence or more, with mathematics between dollar signs. It never holds a user's own text unchecked. */
export type Prose = string;

export type Block =
  | { readonly kind: 'paragraph'; readonly lead?: string; readonly text: Prose }
  /** Numbered inequalities, one a line. */
  | {
      readonly kind: 'facts';
      readonly rows: readonly (readonly [label: string, math: string, reason: Prose])[];
    }
  /** Lines in a font of fixed width. They may hold anything. */
  | { readonly kind: 'listing'; readonly lines: readonly string[] }
  | {
      readonly kind: 'case';
      readonly lead: string;
      readonly text: Prose;
      /** How many sums the case has. */
      readonly sums: number;
      readonly blocks: readonly Block[];
    };

export interface Explanation {
  readonly kind: 'rule' | 'adversary';
  /** The kernel's own sentence for what is proved. */
  readonly sentence: string;
  readonly theorem: readonly Block[];
  /** Only a long proof has an outline. */
  readonly outline?: readonly Block[];
  readonly proof: readonly Block[];
}

export const blocksOf = ({ theorem, outline, proof }: Explanation): readonly Block[] => [
  ...theorem,
  ...(outline ?? []),
  ...proof,
];

export const paragraph = (text: Prose, lead?: string): Block => ({ kind: 'paragraph', lead, text });

/** Sets the words and the mathematics of some prose, each in its own way. */
export const mapProse = <A>(
  prose: Prose,
  words: (text: string) => A,
  math: (text: string) => A,
): readonly A[] => prose.split('$').map((piece, k) => (k % 2 === 0 ? words : math)(piece));
