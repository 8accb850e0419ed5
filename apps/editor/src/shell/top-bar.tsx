import { House } from 'lucide';
import type { JSX } from 'preact';
import type { Editor } from '../model/editor.ts';
import { menuNames } from '../model/feature.ts';
import { Button, CommandButton, showMenu } from '../ui/index.ts';
import { openMenu } from '../ui/menu.tsx';
import { commandItems } from './command-items.ts';

function MenuButton({ editor, name }: { editor: Editor; name: string }): JSX.Element | null {
  const commands = editor.commands.filter(({ menu }) => menu === name);
  if (commands.length === 0) return null;
  const open = ({ currentTarget }: Event): void =>
    showMenu(commandItems(editor, commands), currentTarget as Element);
  const slide = (event: Event): void => {
    const owner = openMenu.peek()?.owner;
    if (owner?.closest('.menu-bar') && owner !== event.currentTarget) open(event);
  };
  return (
    <button
      type="button"
      class="button quiet"
      aria-haspopup="menu"
      onClick={open}
      onPointerEnter={slide}
    >
      {name}
    </button>
  );
}

function LevelName({ editor: { doc } }: { editor: Editor }): JSX.Element {
  const rename = (input: HTMLInputElement): void => {
    const name = input.value.trim() || doc.parts.name;
    input.value = name;
    doc.edit('Rename', () => doc.set({ name }));
  };
  return (
    <input
      class="level-name"
      type="text"
      aria-label="Level name"
      value={doc.parts.name}
      onChange={({ currentTarget }) => rename(currentTarget)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Escape') currentTarget.value = doc.parts.name;
        if (key === 'Enter' || key === 'Escape') currentTarget.blur();
      }}
    />
  );
}

/** The menus, the level's name and the buttons that are always at hand. */
export function TopBar({ editor }: { editor: Editor }): JSX.Element {
  return (
    <header class="top-bar">
      <nav class="menu-bar" aria-label="Menus">
        <Button icon={House} title="All levels" onClick={() => editor.app?.close()} />
        {menuNames.map((name) => (
          <MenuButton key={name} editor={editor} name={name} />
        ))}
      </nav>
      <div class="row">
        <LevelName editor={editor} />
        {editor.features.map(({ name, Status }) => Status && <Status key={name} editor={editor} />)}
      </div>
      <div class="row end">
        <CommandButton editor={editor} id="undo" />
        <CommandButton editor={editor} id="redo" />
        <CommandButton editor={editor} id="help.commands" />
        {editor.playing.value ? (
          <CommandButton editor={editor} id="play.stop" kind="danger">
            Stop
          </CommandButton>
        ) : (
          <CommandButton editor={editor} id="play.start" kind="primary">
            Play
          </CommandButton>
        )}
      </div>
    </header>
  );
}
