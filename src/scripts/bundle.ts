/** The second half of `npm run build`: the certificates in a form that bundlers follow, and the playground's page. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { orThrow, orThrowAt } from '../../spec/model/failure';
import { shippedStore } from '../node/certificate-store';
import { writeWhole } from '../node/output';
import { packagePath, packageVersion, PLAYGROUND_FILE } from '../node/package';
import { playgroundHtml } from '../report/playground';

/** The page leaves out larger certificates, to stay under 2 MB. */
const MOST_BYTES_IN_PAGE = 50_000;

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

/** The page is bundled from the source, which leaves out unused code. This does for it what `browser` does for dist. */
const browserHost: Plugin = {
  name: 'browser-host',
  setup: ({ onResolve, onLoad }) => {
    const small = files.filter((file) => statSync(packagePath(store.name, file)).size <= MOST_BYTES_IN_PAGE);
    onResolve({ filter: /\/host\/node$/ }, () => ({ path: packagePath('src/host/browser.ts') }));
    onResolve({ filter: /^\.\/bundled$/ }, () => ({ path: packagePath('dist/src/host/bundled.js') }));
    onLoad({ filter: /host.bundled\.js$/ }, () => ({ contents: bundledModule(small) }));
  },
};

interface Bundle {
  readonly text: string;
  /** The folders of the packages that went into it. */
  readonly packages: readonly string[];
}

const bundle = async (entry: string, define: BuildOptions['define'] = {}): Promise<Bundle> => {
  const { outputFiles, metafile } = await build({
    absWorkingDir: packagePath(),
    entryPoints: [`src/playground/page/${entry}`],
    bundle: true,
    minify: true,
    target: 'es2023',
    write: false,
    metafile: true,
    plugins: [browserHost],
    define,
  });
  const folderOf = (input: string): readonly string[] =>
    /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [];
  return { text: outputFiles[0].text, packages: Object.keys(metafile.inputs).flatMap(folderOf) };
};

const licenceIn = (folder: string): string => {
  const file = readdirSync(packagePath(folder)).find((name) => /^licen[cs]e/i.test(name));
  if (file === undefined) throw new Error(`${folder} has no licence file to put in the page`);
  const name = folder.split('node_modules/').at(-1) || 'semionline';
  return `${name}\n\n${readFileSync(packagePath(join(folder, file)), 'utf8').trim()}`;
};

const page = async (): Promise<string> => {
  const worker = await bundle('worker.ts');
  const main = await bundle('main.tsx', { WORKER_SOURCE: JSON.stringify(worker.text) });
  return playgroundHtml({
    version: packageVersion(),
    script: main.text,
    scriptHash: createHash('sha256').update(main.text).digest('base64'),
    style: (await bundle('style.css')).text,
    licences: [...new Set(['', ...worker.packages, ...main.packages].sort())].map(licenceIn).join('\n\n\n'),
  });
};

orThrow(writeWhole(packagePath('dist/src/host/bundled.js'), bundledModule(files)));
void page().then((html) => orThrow(writeWhole(packagePath(PLAYGROUND_FILE), html)));
