/** `npm run vectors` rewrites spec/vectors. A test fails while those files are stale. */
import { orThrow } from '../../spec/model/failure';
import { count } from '../../spec/model/text';
import { note, writeWhole } from '../node/output';
import { packagePath } from '../node/package';
import { shippedAlgorithms, showVectorFile } from '../oracle/vector-files';
import { vectorsOf } from '../oracle/vectors';

for (const [name, algorithm] of shippedAlgorithms()) {
  const file = vectorsOf(algorithm);
  orThrow(writeWhole(packagePath('spec', 'vectors', name), showVectorFile(file)));
  note(`${name}: ${count(file.vectors.length, 'vector')}`);
}
