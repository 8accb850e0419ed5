import { createWorld } from 'tickwork';
import type { EditingGrid, Kit, KitEditing, KitEntry, KitView, Level } from 'tickwork/level';
import { artOf, render } from 'tickwork/render';
import { Looks } from './looks.ts';
import { inWords } from './words.ts';

/** A kit's grid, with its defaults. */
export type Grid = Required<EditingGrid>;

/** All that the editor has of one kit. */
export interface Workbench {
  readonly kit: Kit;
  readonly view: KitView;
  readonly editing: KitEditing;
  readonly grid: Grid;
  readonly looks: Looks;
  newLevel(): Level;
  /** What a type of object is called, in words. */
  nameOf(type: string): string;
}

/** Loads a kit's rules, view and editing. It needs no page. */
export async function loadWorkbench(entry: KitEntry): Promise<Workbench> {
  const [kit, view, own] = await Promise.all([
    entry.load(),
    entry.loadView(),
    entry.loadEditing?.(),
  ]);
  const editing = own ?? {};
  const grid = { size: 30, offset: 0.5, yDown: false, strict: false, ...editing.grid };
  const blank = (): Level => ({
    kit: kit.name,
    name: 'Untitled',
    settings: {},
    channels: [],
    objects: [],
  });
  const newLevel = (): Level => ({ ...blank(), ...editing.newLevel?.() });
  const hasOwnArt = editing.plugin !== undefined || editing.canvas === 'preview';
  const withArt = hasOwnArt
    ? createWorld({ plugins: [editing.plugin ?? render] })
    : await kit.start(newLevel(), { plugins: [view.plugin] });
  return {
    kit,
    view,
    editing,
    grid,
    looks: new Looks(kit, editing, grid, artOf(withArt)),
    newLevel,
    nameOf: (type) => inWords(editing.nameOf?.(type) ?? type),
  };
}
