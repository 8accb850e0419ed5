import { FileCode, Palette, Settings2, SlidersHorizontal, Spline } from 'lucide';
import type { Signal } from '@preact/signals';
import type { KitForms } from 'tickwork/level';
import type { Editor } from '../model/editor.ts';
import type { Command, Feature, Panel } from '../model/feature.ts';
import { preference } from '../model/preference.ts';
import { idsIn } from './census.ts';
import { ColorsPanel } from './colors/colors-panel.tsx';
import { joinGroup } from './groups/membership.ts';
import { hosted } from './host.ts';
import { keyframeCommands } from './keyframes/commands.ts';
import { drawAnimations } from './keyframes/paths.ts';
import { LevelPanel } from './level-panel.tsx';
import { ObjectPanel } from './object/object-panel.tsx';
import { CodeStrip, openScript } from './scripts/code-strip.tsx';
import { ScriptsPanel } from './scripts/scripts-panel.tsx';
import { SlidersPanel } from './sliders/sliders-panel.tsx';
import './styles/controls.css';
import './styles/forms.css';
import './styles/panels.css';
import './styles/pickers.css';
import { drawDurations } from './triggers/duration-lines.ts';
import { durationHandles } from './triggers/durations.ts';
import { drawLinks } from './triggers/links.ts';

const showLinks = preference('triggerLinks', true);
const showDurations = preference('durationLines', true);
const showPaths = preference('keyframePaths', true);

const hasObjects = ({ editing }: Editor): boolean => editing.canvas !== 'preview';

function uses(part: NonNullable<KitForms['without']>[number]): (editor: Editor) => boolean {
  return ({ editing }) => !editing.forms?.without?.includes(part);
}

/** A kit that says nothing of its forms is taken to run scripts only if it looks so. */
function hasScripts(editor: Editor): boolean {
  const { editing, kit, doc } = editor;
  return editing.forms ? uses('files')(editor) : 'script' in kit.settings || !!doc.parts.files;
}

/** A switch in the View menu. */
export function viewOption(
  id: string,
  title: string,
  state: Signal<boolean>,
  available: Command['available'],
): Command {
  const run = (): void => void (state.value = !state.value);
  return { id, title, menu: 'View', section: 'marks', available, checked: () => state.value, run };
}

const panels: readonly Panel[] = [
  {
    id: 'object',
    title: 'Properties',
    icon: SlidersHorizontal,
    side: 'right',
    Body: hosted(ObjectPanel),
    available: hasObjects,
  },
  { id: 'level', title: 'Level', icon: Settings2, side: 'right', Body: hosted(LevelPanel) },
  {
    id: 'colors',
    title: 'Colours',
    icon: Palette,
    side: 'right',
    Body: hosted(ColorsPanel),
    available: uses('channels'),
  },
  {
    id: 'sliders',
    title: 'Sliders',
    icon: Spline,
    side: 'right',
    Body: hosted(SlidersPanel),
    available: uses('sliders'),
  },
  {
    id: 'scripts',
    title: 'Scripts',
    icon: FileCode,
    side: 'right',
    Body: hosted(ScriptsPanel),
    available: hasScripts,
  },
];

/** A command that brings a panel to the front. */
export function showing({ id, icon, available }: Panel, title: string): Command {
  return {
    id: `panel.${id}`,
    title,
    icon,
    available,
    menu: 'Level',
    section: 'panels',
    run: (editor) => editor.showPanel(id),
  };
}

const PANEL_COMMANDS = [
  'Object properties',
  'Level settings',
  'Colour channels',
  'Sliders',
  'Scripts',
];

/** The forms of objects and of the level, and what they draw on the canvas. */
export const properties: Feature = {
  name: 'properties',
  panels,
  commands: [
    ...panels.map((panel, index) => showing(panel, PANEL_COMMANDS[index])),
    {
      id: 'groups.nextFree',
      title: 'Add to the next free group',
      menu: 'Arrange',
      section: 'groups',
      contextual: true,
      available: (editor) => hasObjects(editor) && 'groups' in editor.kit.objectFields,
      enabled: ({ selection }) => selection.size > 0,
      run: (editor) => joinGroup(editor, editor.selection.ids, idsIn(editor).nextFree('group')),
    },
    ...keyframeCommands,
    viewOption('view.links', 'Lines from triggers to targets', showLinks, hasObjects),
    viewOption(
      'view.durations',
      'Duration lines',
      showDurations,
      ({ editing }) => !!editing.pacing,
    ),
    viewOption('view.paths', 'Keyframe paths', showPaths, keyframeCommands[0].available),
  ],
  Strip: hosted(CodeStrip),
  overlay(sketch, editor) {
    if (showDurations.value) drawDurations(sketch, editor);
    if (showPaths.value) drawAnimations(sketch, editor);
    if (showLinks.value) drawLinks(sketch, editor);
  },
  handles: (editor) =>
    showDurations.value && editor.selection.size === 1
      ? durationHandles(editor, editor.selection.ids[0])
      : [],
  setup(editor) {
    // Now, while a wait is expected, rather than at the first click.
    idsIn(editor);
    // A level that runs in place of the canvas is all settings and script.
    const { files = {}, settings } = editor.doc.parts;
    const main = Object.keys(files).find((path) => Object.values(settings).includes(path));
    if (editor.editing.canvas && editor.doc.count === 0) openScript(editor).value = main;
  },
};
