import type { Editor } from '../model/editor.ts';
import { menuNames } from '../model/feature.ts';
import type { Command } from '../model/feature.ts';
import type { MenuItem, MenuItems } from '../ui/index.ts';

/** Commands as the lines of a menu, section by section. */
export function commandItems(editor: Editor, commands: readonly Command[]): MenuItems {
  const sections = new Map<string, MenuItem[]>();
  const placeOf = ({ menu = 'Help' }: Command): number => menuNames.indexOf(menu);
  for (const command of commands.toSorted((a, b) => placeOf(a) - placeOf(b))) {
    const { id, title, icon, keys, menu, section } = command;
    const name = `${menu} ${section}`;
    const checked = command.checked?.(editor);
    const disabled = command.enabled?.(editor) === false;
    const item = { title, icon, keys: keys?.[0], checked, disabled, run: () => editor.run(id) };
    sections.set(name, [...(sections.get(name) ?? []), item]);
  }
  return [...sections.values()].flatMap((items, index) =>
    index > 0 ? ['line' as const, ...items] : items,
  );
}
