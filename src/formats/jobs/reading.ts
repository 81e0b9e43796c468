/** What every reader of jobs is given, and what it gives back. */
import type { Decimal } from '../../../spec/model/decimal';
import type { HeapCheck } from '../heap';

export const FORMATS = ['list', 'csv', 'json', 'p_cmax', 'frangioni'] as const;
export type Format = (typeof FORMATS)[number];

/** What a comma between digits can mean. */
export const COMMAS = ['separator', 'decimal', 'thousands'] as const;
export type Comma = (typeof COMMAS)[number];

/** Each settles something that is otherwise worked out from the text. */
export interface ReadOptions {
  readonly format?: Format;
  readonly column?: string;
  readonly nameColumn?: string;
  readonly delimiter?: string;
  readonly comma?: Comma;
  readonly skipLines?: number;
  readonly skipEmpty?: boolean;
  readonly encoding?: string;
}

export interface Reading extends ReadOptions {
  /** Tells the user of a choice that was made for them. */
  readonly warn: (message: string) => void;
  readonly checkHeap?: HeapCheck;
}

export interface JobList {
  readonly jobs: readonly Decimal[];
  /** `names[k]` belongs to `jobs[k]`. */
  readonly names?: readonly string[];
  /** Present if the input says. */
  readonly machines?: number;
}
