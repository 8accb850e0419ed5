import { Command as CommandIcon, Keyboard } from 'lucide';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Editor } from '../model/editor.ts';
import { menuNames } from '../model/feature.ts';
import type { Command } from '../model/feature.ts';
import { matchesSearch } from '../model/words.ts';
import { Dialog, showDialog } from '../ui/index.ts';
import { showKeys } from '../ui/keys.ts';

interface Props {
  readonly editor: Editor;
  close(): void;
}

interface Choice {
  readonly title: string;
  readonly place: string;
  readonly keys?: readonly string[] | undefined;
  run(): void;
}

function choicesOf(editor: Editor): Choice[] {
  const usable = editor.commands.filter((command) => command.enabled?.(editor) !== false);
  return [
    ...usable.map(({ id, title, menu, keys }) => ({
      title,
      keys,
      place: menu ?? '',
      run: () => editor.run(id),
    })),
    ...editor.tools.map(({ id, title, keys }) => ({
      title,
      keys,
      place: 'Tool',
      run: () => (editor.tool.value = id),
    })),
    ...editor.panels.map(({ id, title }) => ({
      title,
      place: 'Panel',
      run: () => editor.showPanel(id),
    })),
  ];
}

function CommandPalette({ editor, close }: Props): JSX.Element {
  const [search, setSearch] = useState('');
  const [at, setAt] = useState(0);
  const lead = ({ title }: Choice): number =>
    Number(title.toLowerCase().startsWith(search.trim().toLowerCase()));
  const found = choicesOf(editor)
    .filter(({ title, place }) => matchesSearch(`${title} ${place}`, search))
    .toSorted((a, b) => lead(b) - lead(a));
  const choose = (choice: Choice | undefined): void => {
    close();
    choice?.run();
  };
  const steer = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    if (step === undefined || found.length === 0) return;
    event.preventDefault();
    setAt((at + step) % found.length);
  };
  return (
    <Dialog title="Commands" width={500} onClose={close} onSubmit={() => choose(found[at])}>
      <div class="command-palette stack">
        <input
          type="text"
          aria-label="Search commands"
          placeholder="Type a command"
          onKeyDown={steer}
          onInput={({ currentTarget }) => {
            setSearch(currentTarget.value);
            setAt(0);
          }}
        />
        <ul role="listbox" aria-label="Commands">
          {found.map((choice, index) => (
            <li
              key={`${choice.place} ${choice.title}`}
              role="option"
              aria-selected={index === at}
              ref={(item) => void (index === at && item?.scrollIntoView({ block: 'nearest' }))}
              onPointerMove={() => setAt(index)}
              onClick={() => choose(choice)}
            >
              {choice.title}
              <span class="muted grow">{choice.place}</span>
              {choice.keys?.[0] && <kbd>{showKeys(choice.keys[0])}</kbd>}
            </li>
          ))}
          {found.length === 0 && (
            <li class="muted">No command that can be used now has that name.</li>
          )}
        </ul>
      </div>
    </Dialog>
  );
}

type KeyRow = readonly [title: string, keys: readonly string[]];

const POINTER: readonly KeyRow[] = [
  ['Pan', ['Wheel', 'Space+drag']],
  ['Zoom', ['Mod+Wheel']],
  ['Add to the selection', ['Shift+click']],
  ['Take from the selection', ['Alt+box']],
  ['Drag a copy', ['Alt+drag']],
  ['Drag in a straight line', ['Shift+drag']],
  ['Switch snapping for a drag', ['Mod']],
];

function keyGroups({ commands, tools }: Editor): (readonly [string, readonly KeyRow[]])[] {
  const rows = (list: readonly Pick<Command, 'title' | 'keys'>[]): KeyRow[] =>
    list.flatMap(({ title, keys }) => (keys?.length ? [[title, keys.slice(0, 2)] as const] : []));
  const isStep = ({ id }: Command): boolean => id.startsWith('move.');
  const steps = commands
    .filter((command) => isStep(command) && command.id.endsWith('Left'))
    .map(({ section = '', keys = [] }): KeyRow => [
      section,
      keys.map((each) => each.replace('ArrowLeft', 'Arrows')),
    ]);
  const groups = [
    ['Tools', rows(tools)],
    ['Pointer', tools.length > 0 ? POINTER : []],
    ['Move', steps],
    ...menuNames.map((name) => [name, rows(commands.filter(({ menu }) => menu === name))] as const),
    ['Other', rows(commands.filter((command) => !command.menu && !isStep(command)))],
  ] as const;
  return groups.filter(([, list]) => list.length > 0);
}

function KeyList({ editor, close }: Props): JSX.Element {
  return (
    <Dialog title="Keys" width={1120} onClose={close}>
      <div class="key-list">
        {keyGroups(editor).map(([name, rows]) => (
          <section key={name}>
            <h3>{name}</h3>
            {rows.map(([title, keys]) => (
              <p key={title} class="row">
                <span class="grow">{title}</span>
                {keys.map((each) => (
                  <kbd key={each}>{showKeys(each)}</kbd>
                ))}
              </p>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  );
}

/** The command palette and the list of keys. */
export const helpCommands: readonly Command[] = [
  {
    id: 'help.commands',
    title: 'Find a command…',
    keys: ['Mod+K', 'Mod+P'],
    menu: 'Help',
    icon: CommandIcon,
    run: (editor) => showDialog((close) => <CommandPalette editor={editor} close={close} />),
  },
  {
    id: 'help.keys',
    title: 'Keys',
    keys: ['?'],
    menu: 'Help',
    icon: Keyboard,
    run: (editor) => showDialog((close) => <KeyList editor={editor} close={close} />),
  },
];
