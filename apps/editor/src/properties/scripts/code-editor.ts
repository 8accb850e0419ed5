import { defaultKeymap, indentWithTab } from '@codemirror/commands';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  StreamLanguage,
  syntaxHighlighting,
} from '@codemirror/language';
import { lua } from '@codemirror/legacy-modes/mode/lua';
import { scheme } from '@codemirror/legacy-modes/mode/scheme';
import { Annotation } from '@codemirror/state';
import type { Extension } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { differenceOf } from './files.ts';

/** What an editor of code asks of the panel round it. */
export interface CodeHost {
  readonly path: string;
  readonly text: string;
  onEdit(text: string): void;
  onLeave(): void;
  /** There is one history, and it is the level's. */
  undo(): void;
  redo(): void;
}

export interface CodeEditor {
  /** Shows a text that was changed elsewhere, as by an undo. */
  show(text: string): void;
  goToLine(line: number): void;
  dispose(): void;
}

const shown = Annotation.define<boolean>();

const colors = HighlightStyle.define([
  { tag: tags.keyword, color: '#c9a2ff' },
  { tag: tags.string, color: '#9fdc8c' },
  { tag: [tags.number, tags.atom, tags.bool], color: '#ffbd73' },
  { tag: tags.comment, color: '#8590a6', fontStyle: 'italic' },
  { tag: tags.standard(tags.variableName), color: '#7cc4ff' },
]);

const theme = EditorView.theme(
  {
    '&': { height: '100%', fontSize: '13px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'ui-monospace, monospace', lineHeight: '1.5' },
    '.cm-gutters': { background: 'inherit', border: 'none', color: '#6d778c' },
    '.cm-activeLine': { background: '#ffffff0a' },
  },
  { dark: true },
);

function languageOf(path: string): Extension {
  if (/\.lua$/i.test(path)) return StreamLanguage.define(lua);
  return /\.(scm|ss)$/i.test(path) ? StreamLanguage.define(scheme) : [];
}

/** Puts an editor of code into an element. */
export function mountCodeEditor(element: HTMLElement, host: CodeHost): CodeEditor {
  // In a shadow root it adopts its styles, which a strict content security policy allows.
  const root = element.shadowRoot ?? element.attachShadow({ mode: 'open' });
  const history = (key: string, step: () => void) => ({ key, run: (): boolean => (step(), true) });
  const view = new EditorView({
    root,
    parent: root,
    doc: host.text,
    extensions: [
      lineNumbers(),
      drawSelection(),
      highlightActiveLine(),
      bracketMatching(),
      indentOnInput(),
      languageOf(host.path),
      syntaxHighlighting(colors),
      theme,
      keymap.of([
        history('Mod-z', host.undo),
        history('Mod-Shift-z', host.redo),
        history('Mod-y', host.redo),
        indentWithTab,
        ...defaultKeymap,
      ]),
      EditorView.contentAttributes.of({ 'aria-label': host.path }),
      EditorView.domEventHandlers({ blur: () => host.onLeave() }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        const typed = docChanged && !transactions.some((each) => each.annotation(shown));
        if (typed) host.onEdit(state.doc.toString());
      }),
    ],
  });
  return {
    show(text) {
      const changes = differenceOf(view.state.doc.toString(), text.replace(/\r\n?/g, '\n'));
      if (!changes) return;
      const selection = { anchor: changes.from + changes.insert.length };
      view.dispatch({ changes, selection, scrollIntoView: true, annotations: shown.of(true) });
    },
    goToLine(line) {
      const { doc } = view.state;
      const { from, to } = doc.line(Math.min(Math.max(line, 1), doc.lines));
      view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.focus();
    },
    dispose: () => view.destroy(),
  };
}
