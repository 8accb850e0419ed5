import { CircleCheck, TriangleAlert } from 'lucide';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Editor } from '../model/editor.ts';
import type { Feature } from '../model/feature.ts';
import { inWords } from '../model/words.ts';
import { Button, Icon, Section } from '../ui/index.ts';
import { checkerOf } from './checker.ts';
import type { Problem } from './checker.ts';
import './problems.css';

const PAGE = 50;

/** Each click goes to the next of its objects. With Shift, it selects them all. */
function Row({ editor, problem }: { editor: Editor; problem: Problem }): JSX.Element {
  const { doc, selection } = editor;
  const { message, ids } = problem;
  if (ids.length === 0) return <p class="problem">{message}</p>;
  const at = selection.size === 1 ? ids.indexOf(selection.ids[0]) : -1;
  const visit = ({ shiftKey }: MouseEvent): void => {
    const present = [...ids.slice(at + 1), ...ids.slice(0, at + 1)].filter((id) => doc.get(id));
    editor.reveal(shiftKey ? present : present.slice(0, 1));
  };
  return (
    <button
      type="button"
      class="problem"
      aria-current={at >= 0}
      title={ids.length > 1 ? 'Click for the next, or with Shift for all' : 'Go there'}
      onClick={visit}
    >
      {message}
      {at >= 0 && ids.length > 1 && (
        <span class="muted">
          {' '}
          {at + 1} of {ids.length}
        </span>
      )}
    </button>
  );
}

function Rule({ editor, problems }: { editor: Editor; problems: Problem[] }): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  return (
    <Section title={inWords(problems[0].rule)} actions={<span class="tag">{problems.length}</span>}>
      {problems.slice(0, shown).map((problem, index) => (
        <Row key={index} editor={editor} problem={problem} />
      ))}
      {problems.length > shown && <Button onClick={() => setShown(shown + PAGE)}>Show more</Button>}
    </Section>
  );
}

function Problems({ editor }: { editor: Editor }): JSX.Element {
  const found = checkerOf(editor).problems.value;
  if (!found) return <p class="empty">Checking…</p>;
  if (found.length === 0) {
    return (
      <p class="empty no-problems">
        <Icon of={CircleCheck} size={28} />
        No problems found.
      </p>
    );
  }
  const rules = [...new Set(found.map(({ rule }) => rule))];
  return (
    <div class="problems">
      {rules.map((name) => (
        <Rule key={name} editor={editor} problems={found.filter(({ rule }) => rule === name)} />
      ))}
    </div>
  );
}

/** The panel with what `tickwork lint` would say. */
export const problems: Feature = {
  name: 'problems',
  panels: [
    {
      id: 'problems',
      title: 'Problems',
      icon: TriangleAlert,
      side: 'left',
      Body: Problems,
      badge: (editor) =>
        editor.front.left.value === 'problems'
          ? 0
          : (checkerOf(editor).problems.value?.length ?? 0),
    },
  ],
  commands: [
    {
      id: 'problems.show',
      title: 'Show problems',
      keys: ['Mod+Shift+M'],
      menu: 'Level',
      section: 'tidy',
      icon: TriangleAlert,
      run: (editor) => editor.showPanel('problems'),
    },
  ],
  setup: (editor) => checkerOf(editor).start(),
};
