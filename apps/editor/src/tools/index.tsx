import { Scaling } from 'lucide';
import type { JSX } from 'preact';
import { hasCanvas } from '../commands/conditions.ts';
import type { Editor } from '../model/editor.ts';
import type { Feature, Tool } from '../model/feature.ts';
import { CommandButton } from '../ui/index.ts';
import { buildTool, followWithGhost } from './build.tsx';
import { eraseTool } from './erase.ts';
import { can, drawFrame, frameHandles } from './frame.ts';
import { handTool } from './hand.ts';
import { selecting, selectTool } from './select.ts';

function TransformOptions({ editor }: { editor: Editor }): JSX.Element {
  const ids = [
    'arrange.turnLeft',
    'arrange.turnRight',
    'arrange.flipX',
    'arrange.flipY',
    'view.inPlace',
  ];
  return (
    <>
      {ids.map((id) => (
        <CommandButton key={id} editor={editor} id={id} />
      ))}
    </>
  );
}

const transformTool: Tool = {
  id: 'transform',
  title: 'Transform',
  icon: Scaling,
  keys: ['T'],
  hint: 'Squares scale, diamonds slant and the circle turns. The yellow dot is the anchor.',
  available: (editor) => can(editor, 'scale') || can(editor, 'rotate'),
  Options: TransformOptions,
  start: selecting,
};

/** The tools of every kit. */
export const tools: Feature = {
  name: 'tools',
  tools: [selectTool, transformTool, buildTool, eraseTool, handTool].map((tool) => ({
    available: hasCanvas,
    ...tool,
  })),
  overlay: drawFrame,
  handles: frameHandles,
  setup: followWithGhost,
};
