/** The entry point of the page. */
import { render, type VNode } from 'preact';
import { useAddress } from './address';
import { Play } from './play';
import { Prove } from './prove';
import { Run } from './run';
import { useFile, Verify } from './verify';

const VIEWS = [
  { id: 'run', name: 'Run', purpose: 'an algorithm', View: Run },
  { id: 'prove', name: 'Prove', purpose: 'a rule’s ratio', View: Prove },
  { id: 'play', name: 'Play', purpose: 'the adversary', View: Play },
] as const;

const Page = (): VNode => {
  const address = useAddress();
  const [file, take] = useFile(() => address.change({ view: 'prove' }));
  const { id: shown, View } = VIEWS.find(({ id }) => id === address.state.view) ?? VIEWS[0];
  return (
    <>
      <nav>
        {VIEWS.map(({ id, name, purpose }) => (
          <a href={address.link({ view: id })} aria-current={id === shown && 'page'}>
            {name} <small>{purpose}</small>
          </a>
        ))}
      </nav>
      <View {...address} />
      {shown === 'prove' && <Verify file={file} take={take} />}
    </>
  );
};

render(<Page />, document.getElementsByTagName('main')[0]);
