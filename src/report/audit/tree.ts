import type { Accepted } from '../../audit/certificates';
export const treeOf = (_c: Accepted, _most: number): readonly string[] => [];
