import { Hand } from 'lucide';
import type { Point } from 'tickwork/scene';
import type { Editor } from '../model/editor.ts';
import type { Tool, ToolState } from '../model/feature.ts';

/** Keeps the point that was grabbed under the pointer. */
export function panning({ viewport }: Editor, grabbed: Point): ToolState {
  return {
    name: 'panning',
    cursor: 'grabbing',
    move({ x, y }) {
      const { center } = viewport;
      viewport.lookAt({ x: center.x + grabbed.x - x, y: center.y + grabbed.y - y });
    },
  };
}

/** Moves the view. */
export const handTool: Tool = {
  id: 'hand',
  title: 'Pan',
  icon: Hand,
  keys: ['H'],
  hint: 'Drag to pan. With any tool, hold Space or the middle button.',
  start: (editor) => ({
    name: 'idle',
    cursor: 'grab',
    down: (pointer) => panning(editor, pointer),
  }),
};
