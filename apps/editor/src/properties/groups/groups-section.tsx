import { Crown, X } from 'lucide';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { groupId } from 'tickwork/scene';
import { counted } from '../../model/words.ts';
import { Button, Icon, Section, showMenu } from '../../ui/index.ts';
import { idsIn } from '../census.ts';
import { Entry } from '../controls/entry.tsx';
import { useEditor } from '../host.ts';
import { joinGroup, leaveGroup, setParent } from './membership.ts';

const SHOWN_AT_FIRST = 30;

function Chip({ group, holders }: { group: number; holders: number }): JSX.Element {
  const editor = useEditor();
  const { ids, objects } = editor.selection;
  const partly = holders < ids.length;
  const isParent = objects.length === 1 && (objects[0].parentOf?.includes(group) ?? false);
  function open({ currentTarget }: MouseEvent): void {
    const [members, users] = [
      idsIn(editor).membersOf(group),
      idsIn(editor).usersOf('group', group),
    ];
    showMenu(
      [
        {
          title: 'Group parent',
          checked: isParent,
          disabled: ids.length > 1,
          run: () => setParent(editor, group, isParent ? undefined : ids[0]),
        },
        {
          title: 'Give it to all selected',
          disabled: !partly,
          run: () => joinGroup(editor, ids, group),
        },
        'line',
        {
          title: `Select its ${counted(members.size, 'object')}`,
          run: () => editor.reveal([...members]),
        },
        {
          title: `Select the ${counted(users.size, 'trigger')} naming it`,
          disabled: users.size === 0,
          run: () => editor.reveal([...users]),
        },
      ],
      currentTarget as Element,
    );
  }
  return (
    <span class="chip" data-partly={partly} data-parent={isParent}>
      <button
        type="button"
        aria-label={`Group ${group}`}
        title={
          partly
            ? `${holders} of the ${ids.length} are in it`
            : isParent
              ? 'This object is its parent'
              : undefined
        }
        onClick={open}
      >
        {isParent && <Icon of={Crown} size={11} />}
        {group}
      </button>
      <button
        type="button"
        title={`Remove from group ${group}`}
        onClick={() => leaveGroup(editor, ids, group)}
      >
        <Icon of={X} size={11} />
      </button>
    </span>
  );
}

/** The groups of the selected objects. */
export function GroupsSection(): JSX.Element {
  const editor = useEditor();
  const [showAll, setShowAll] = useState(false);
  const { ids, objects } = editor.selection;
  const counts = new Map<number, number>();
  for (const { groups = [] } of objects) {
    for (const group of groups) counts.set(group, (counts.get(group) ?? 0) + 1);
  }
  const sorted = [...counts].toSorted(([a], [b]) => a - b);
  const shown = showAll ? sorted : sorted.slice(0, SHOWN_AT_FIRST);
  function add(typed: string): string | undefined {
    const groups = typed
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(Number);
    if (!groups.every((group) => Number.isInteger(group) && group >= 1 && group <= groupId.max)) {
      return `A group is a whole number from 1 to ${groupId.max}.`;
    }
    return editor.doc.edit(
      'Add to group',
      () => void groups.forEach((group) => joinGroup(editor, ids, group)),
    );
  }
  return (
    <Section title="Groups">
      <div class="row top">
        <Entry label="Add to group" text="" placeholder="Add to group…" accept={add} />
        <Button
          title="Add to the lowest group that is not in use"
          onClick={() => editor.run('groups.nextFree')}
        >
          Next free
        </Button>
      </div>
      {shown.length > 0 && (
        <div class="chips">
          {shown.map(([group, holders]) => (
            <Chip key={group} group={group} holders={holders} />
          ))}
          {shown.length < sorted.length && (
            <Button kind="quiet" onClick={() => setShowAll(true)}>
              {sorted.length - shown.length} more
            </Button>
          )}
        </div>
      )}
    </Section>
  );
}
