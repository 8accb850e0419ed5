import { ArrowLeft, ArrowRight, Component, Ellipsis, Pencil, Plus, Trash2 } from 'lucide';
import type { JSX } from 'preact';
import { hasCanvas, hasSelection } from '../commands/conditions.ts';
import type { Editor } from '../model/editor.ts';
import type { Feature } from '../model/feature.ts';
import { counted } from '../model/words.ts';
import {
  askText,
  Button,
  CommandButton,
  reportError,
  showMenu,
  Thumbnail,
  toast,
} from '../ui/index.ts';
import type { MenuItem } from '../ui/index.ts';
import { customObjectsOf, keepSelection, moveBy } from './custom-objects.ts';
import type { CustomObject } from './custom-objects.ts';
import './custom.css';

function actionsOn(editor: Editor, custom: CustomObject): MenuItem[] {
  const kept = customObjectsOf(editor);
  const rename = async (): Promise<void> => {
    const name = (await askText('Rename custom object', 'Name', custom.name))?.trim();
    if (name) await kept.put({ ...custom, name });
  };
  const remove = async (): Promise<void> => {
    await kept.delete(custom);
    const undo = (): void => void kept.put(custom).then(dismiss, reportError);
    const dismiss = toast(`Deleted "${custom.name}".`, {
      action: { title: 'Undo', run: undo },
      sticky: true,
    });
  };
  const actions = [
    ['Rename…', Pencil, rename],
    ['Move earlier', ArrowLeft, () => moveBy(editor, custom, -1)],
    ['Move later', ArrowRight, () => moveBy(editor, custom, 1)],
    ['Delete', Trash2, remove],
  ] as const;
  return actions.map(([title, icon, job]) => ({
    title,
    icon,
    run: () => void job().catch(reportError),
  }));
}

function Tile({ editor, custom }: { editor: Editor; custom: CustomObject }): JSX.Element {
  const { name, objects } = custom;
  const take = (): void => {
    editor.brush.value = custom;
    editor.tool.value = 'build';
  };
  const inHand = (editor.brush.value as Partial<CustomObject> | undefined)?.id === custom.id;
  return (
    <div class="custom-object">
      <button
        type="button"
        title={`${name}: ${counted(objects.length, 'object')}`}
        aria-label={name}
        aria-pressed={inHand && editor.tool.value === 'build'}
        onClick={take}
        onContextMenu={(event) => {
          event.preventDefault();
          showMenu(actionsOn(editor, custom), event);
        }}
      >
        <Thumbnail workbench={editor.workbench} objects={objects} size={80} />
        <span class="clipped">{name}</span>
      </button>
      <Button
        icon={Ellipsis}
        title={`Options for ${name}`}
        onClick={({ currentTarget }) =>
          showMenu(actionsOn(editor, custom), currentTarget as Element)
        }
      />
    </div>
  );
}

function CustomObjects({ editor }: { editor: Editor }): JSX.Element {
  const { items } = customObjectsOf(editor);
  return (
    <div class="stack custom-objects">
      <CommandButton editor={editor} id="custom.keep">
        Keep the selection
      </CommandButton>
      {items.length === 0 && (
        <p class="empty">
          Select some objects and keep them here, to place them again in any level.
        </p>
      )}
      <div class="custom-grid">
        {items.map((custom) => (
          <Tile key={custom.id} editor={editor} custom={custom} />
        ))}
      </div>
    </div>
  );
}

/** Designs that are kept across levels. */
export const custom: Feature = {
  name: 'custom',
  panels: [
    {
      id: 'custom',
      title: 'Custom',
      icon: Component,
      side: 'left',
      available: hasCanvas,
      Body: CustomObjects,
    },
  ],
  commands: [
    {
      id: 'custom.keep',
      title: 'Keep as a custom object',
      keys: ['Mod+Alt+K'],
      menu: 'Edit',
      section: 'custom',
      contextual: true,
      icon: Plus,
      available: hasCanvas,
      enabled: hasSelection,
      run: (editor) => keepSelection(editor).then(() => editor.showPanel('custom')),
    },
  ],
  setup: (editor) => customObjectsOf(editor).follow(),
};
