import { decimal } from '../../spec/model/decimal';
import { orThrow } from '../../spec/model/failure';
import { findAlgorithm } from '../../src/algorithms/catalogue';

/** `sizes('3 2 1')` */
export const sizes = (text) => text.split(' ').map((size) => decimal(size));

export const algorithm = (id, machines?) => orThrow(findAlgorithm(id, machines));

/** The failure of a result that should have one. */
export const failureOf = (result) => {
  if (result._tag !== 'Left') throw new Error('expected a failure, and got a value');
  return result.left;
};
