import type { Editor } from '../model/editor.ts';
import type { Command } from '../model/feature.ts';

/** Whether the kit's levels are made of objects on a canvas. */
export function hasCanvas({ editing }: Editor): boolean {
  return editing.canvas !== 'preview';
}

/** Whether there is a selection, and no drag that is changing it. */
export function hasSelection({ selection, doc }: Editor): boolean {
  return selection.size > 0 && !doc.inGesture;
}

/** Commands about objects, in one section of a menu. */
export function section(
  menu: Command['menu'],
  name: string,
  commands: readonly Command[],
): Command[] {
  return commands.map((command) => ({ menu, section: name, available: hasCanvas, ...command }));
}
