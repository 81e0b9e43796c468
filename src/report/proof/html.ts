/** A proof as part of a page. A long one shows its outline, and each of its cases folds. */
import { count } from '../../../spec/model/text';
import { type Content, element } from '../markup';
import { type Block, type Explanation, mapProse, type Prose } from './document';

const prose = (text: Prose): Content => mapProse<Content>(text, String, (math) => element('code', {}, math));

const markupOf = (block: Block, open: boolean): Content => {
  switch (block.kind) {
    case 'paragraph':
      return element('p', {}, block.lead && [element('b', {}, block.lead), ' '], prose(block.text));
    case 'facts':
      return element(
        'ul',
        {},
        block.rows.map(([label, math, reason]) => element('li', {}, prose(`$${label} ${math}$ [${reason}]`))),
      );
    case 'listing':
      return element('pre', { tabindex: 0 }, block.lines.join('\n'));
    case 'case':
      return element(
        'details',
        { open: open ? '' : undefined },
        element(
          'summary',
          {},
          element('b', {}, block.lead),
          ' ',
          prose(block.text),
          open ? '' : ` (${count(block.sums, 'sum')})`,
        ),
        block.blocks.map((inner) => markupOf(inner, open)),
      );
  }
};

export const proofMarkup = ({ theorem, outline, proof }: Explanation): Content => {
  const set = (blocks: readonly Block[]): Content => blocks.map((block) => markupOf(block, !outline));
  return element(
    'div',
    { class: 'proof' },
    set(theorem),
    outline
      ? [set(outline), element('details', {}, element('summary', {}, 'The whole proof'), set(proof))]
      : set(proof),
  );
};
