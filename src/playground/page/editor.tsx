/** The editor of rules. Tab leaves it, as it does any other field. */
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { RuleMistake } from '../answers/prove';

interface Props {
  readonly text: string;
  readonly mistake?: RuleMistake;
  readonly onEdit: (text: string) => void;
  readonly onSubmit: () => void;
}

/** Marks the word or the sign at which the mistake stands. */
const markOf = ({ state }: EditorView, { line, column, message }: RuleMistake): Diagnostic => {
  const { from: start, to: end } = state.doc.line(Math.min(line, state.doc.lines));
  const from = Math.min(start + column - 1, end);
  const [token] = /^(\w+|.?)/u.exec(state.sliceDoc(from, end)) ?? [''];
  return { from, to: from + token.length, severity: 'error', message };
};

export const Editor = (props: Props): VNode => {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const submit = (): boolean => (latest.current.onSubmit(), true);
    const view = new EditorView({
      parent: parent.current ?? undefined,
      doc: props.text,
      extensions: [
        lineNumbers(),
        lintGutter(),
        history(),
        keymap.of([{ key: 'Mod-Enter', run: submit }, ...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Rule' }),
        // A dropped file is a certificate to check, and not text for the rule.
        EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged && !state.toText(latest.current.text).eq(state.doc))
            latest.current.onEdit(state.doc.toString());
        }),
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, []);

  useLayoutEffect(() => {
    const view = editor.current;
    if (!view) return;
    if (!view.state.toText(props.text).eq(view.state.doc))
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: props.text } });
    view.dispatch(setDiagnostics(view.state, props.mistake ? [markOf(view, props.mistake)] : []));
  }, [props.text, props.mistake]);

  return <div class="editor" ref={parent} />;
};
