import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/cli';

const docs = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));

export const PAGES = ['README.md', ...docs.map((name) => `docs/${name}`)].map((page) => ({
  page,
  text: readFileSync(join(ROOT, page), 'utf8'),
}));

export const blocksOf = (text, language) =>
  [...text.matchAll(/^```(\w*)\n([^]*?)^```$/gm)].flatMap(([, tag, body]) => (tag === language ? body : []));

/** Whether some output is what a page shows. There, a line of "…" stands for any lines. */
export const isShown = (shown, output) => {
  const lines = shown.split('\n').slice(0, -1);
  const literal = (line) => line.trimEnd().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const pattern = lines.map((line) => (line.trim() === '…' ? '(?:.*\\n)*?' : `${literal(line)} *\\n`));
  return new RegExp(`^${pattern.join('')}$`).test(output);
};
