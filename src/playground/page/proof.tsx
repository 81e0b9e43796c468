/** The readable proof of a certificate. A case of a long proof is drawn only once it is opened. */
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Block, mapProse, type Prose } from '../../report/proof/document';
import { useAnswer } from './ask';
import { Refusal } from './parts';

/** Writing out a larger certificate takes more than a few seconds, so it waits to be asked for. */
const MOST_CHARACTERS_AT_ONCE = 50_000;

const prose = (text: Prose): ComponentChildren =>
  mapProse<VNode | string>(text, String, (math) => <code>{math}</code>);

interface FoldedProps {
  readonly summary: ComponentChildren;
  readonly blocks: readonly Block[];
  readonly open: boolean;
}

const Folded = ({ summary, blocks, open }: FoldedProps): VNode => {
  const [isOpen, setOpen] = useState(open);
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && blocks.map((block) => blockView(block, open))}
    </details>
  );
};

const blockView = (block: Block, open: boolean): ComponentChildren => {
  switch (block.kind) {
    case 'paragraph':
      return (
        <p>
          <b>{block.lead}</b> {prose(block.text)}
        </p>
      );
    case 'facts':
      return (
        <ul>
          {block.rows.map(([label, math, reason]) => (
            <li>{prose(`$${label} ${math}$ [${reason}]`)}</li>
          ))}
        </ul>
      );
    case 'listing':
      return <pre tabIndex={0}>{block.lines.join('\n')}</pre>;
    case 'case':
      return <Folded summary={[<b>{block.lead} </b>, prose(block.text)]} blocks={block.blocks} open={open} />;
  }
};

export const Proof = ({ certificate }: { readonly certificate: string }): VNode => {
  const [askedFor, setAskedFor] = useState<string>();
  const wanted = certificate.length <= MOST_CHARACTERS_AT_ONCE || askedFor === certificate;
  const { pending, value, failure } = useAnswer('explain', wanted ? certificate : null);
  if (!wanted) return <button onClick={() => setAskedFor(certificate)}>Write out the long proof</button>;
  return (
    <div class="proof" aria-busy={pending}>
      <Refusal failure={failure} />
      {pending && <p>Writing out the proof…</p>}
      {!pending && value?.opening.map((block) => blockView(block, true))}
      {!pending && value?.isLong && <Folded summary="The whole proof" blocks={value.proof} open={false} />}
      {!pending && value?.isLong === false && value.proof.map((block) => blockView(block, true))}
    </div>
  );
};
