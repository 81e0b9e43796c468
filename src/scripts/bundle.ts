/** The second half of `npm run build`: what a browser needs beyond the compiled source. */
import { readdirSync } from 'node:fs';
import { orThrow, orThrowAt } from '../../spec/model/failure';
import { shippedStore } from '../node/certificate-store';
import { writeWhole } from '../node/output';
import { packagePath, packageVersion } from '../node/package';

const store = shippedStore();
const files = readdirSync(packagePath(store.name)).sort().flatMap(store.list);

/** The text of the module that src/host/bundled.d.ts describes. It names the files, and copies none. */
const bundledModule = (chosen: readonly string[]): string => {
  const entries = chosen.map((file) => {
    const { sha256 } = orThrowAt(file, store.read(file));
    const path = JSON.stringify(`../../../${store.name}/${file}`);
    return `  [${JSON.stringify(file)}, () => ({ json: require(${path}), sha256: "${sha256}" })],\n`;
  });
  return `exports.version = "${packageVersion()}";\nexports.certificates = new Map([\n${entries.join('')}]);\n`;
};

orThrow(writeWhole(packagePath('dist/src/host/bundled.js'), bundledModule(files)));
