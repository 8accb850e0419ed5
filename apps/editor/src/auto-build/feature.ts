import { Blocks, LayoutGrid, WandSparkles } from 'lucide';
import type { Editor } from '../model/editor.ts';
import type { Command, Feature } from '../model/feature.ts';
import { autoBuildOf } from './auto-build.ts';
import { showBrowser } from './browser.tsx';
import { AutoBuildPanel } from './panel.tsx';
import './auto-build.css';

const available = ({ editing }: Editor): boolean => editing.smartBlocks !== undefined;

function hasBlocks(editor: Editor): boolean {
  return editor.selection.objects.some((object) => autoBuildOf(editor).builder.isBlock(object));
}

function layOutSelection(editor: Editor): void {
  const autoBuild = autoBuildOf(editor);
  const { builder, template } = autoBuild;
  autoBuild.layOut(builder.samplesOf(builder.neighbourhoodsIn(editor.selection.objects), template));
}

function layOutAll(editor: Editor): void {
  const autoBuild = autoBuildOf(editor);
  autoBuild.layOut(
    autoBuild.template.pieces.flatMap((piece) =>
      piece.variations.map(({ objects }) => ({ ...piece, objects })),
    ),
  );
}

const commands: readonly Command[] = [
  {
    id: 'autoBuild.create',
    title: 'Auto-build: create from smart blocks',
    keys: ['Mod+B'],
    menu: 'Level',
    section: 'auto-build',
    icon: WandSparkles,
    run: (editor) => autoBuildOf(editor).create(),
  },
  {
    id: 'autoBuild.browse',
    title: 'Auto-build: browse the template…',
    menu: 'Level',
    section: 'auto-build',
    icon: LayoutGrid,
    enabled: () => true,
    run: showBrowser,
  },
  {
    id: 'autoBuild.learn',
    title: 'Auto-build: add designs to the template, as variations',
    run: (editor) => autoBuildOf(editor).learn('add'),
  },
  {
    id: 'autoBuild.replace',
    title: 'Auto-build: replace designs in the template',
    run: (editor) => autoBuildOf(editor).learn('replace'),
  },
  {
    id: 'autoBuild.reference',
    title: 'Auto-build: reference only',
    checked: (editor) => autoBuildOf(editor).areReferences,
    run: (editor) => autoBuildOf(editor).toggleReference(),
  },
  {
    id: 'autoBuild.layOutSelection',
    title: 'Auto-build: lay out the pieces that the selection needs',
    run: layOutSelection,
  },
  {
    id: 'autoBuild.layOutAll',
    title: 'Auto-build: lay out every design of the template',
    enabled: (editor) => autoBuildOf(editor).template.pieces.length > 0,
    run: layOutAll,
  },
];

/** Fills structures of smart blocks with the designs of a template. */
export const autoBuild: Feature = {
  name: 'auto-build',
  panels: [
    {
      id: 'auto-build',
      title: 'Auto-build',
      icon: Blocks,
      side: 'left',
      available,
      Body: AutoBuildPanel,
    },
  ],
  commands: commands.map((command) => ({ available, enabled: hasBlocks, ...command })),
  setup: (editor) => (available(editor) ? autoBuildOf(editor).kept.follow() : undefined),
};
