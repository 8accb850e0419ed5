import { Copy, Download, FilePlus, History, Info, Save, Share2, Upload } from 'lucide';
import { pickFiles } from 'tickwork/browser';
import type { App } from '../app.ts';
import type { Editor } from '../model/editor.ts';
import type { Command, Feature } from '../model/feature.ts';
import { showShare } from '../sharing/share-dialog.tsx';
import { runsOf } from '../storage/levels.ts';
import { Button, Dialog, showDialog, toast } from '../ui/index.ts';
import { showExport } from './export-dialog.tsx';
import { showHistory } from './history-dialog.tsx';
import { importPicked } from './importing.ts';
import { newLevelItems } from './new-level.ts';
import { copyOf, openNew } from './opening.ts';
import { autosaveOf, startSession } from './session.ts';
import { Statistics } from './statistics.tsx';
import { SaveStatus } from './status.tsx';
import './library.css';

/** An editor on a page always belongs to the app. */
const appOf = ({ app }: Editor): App => app as App;

function askForKit(editor: Editor): unknown {
  return showDialog((close) => (
    <Dialog title="New level" width={300} onClose={close}>
      <div class="stack">
        {newLevelItems(appOf(editor)).map(({ title, run }) => (
          <Button key={title} onClick={() => (close(), run())}>
            {title}
          </Button>
        ))}
      </div>
    </Dialog>
  ));
}

/** The open level, with the runs that beat it as it stands. */
async function withRuns(editor: Editor): Promise<Parameters<typeof showExport>[0]> {
  const autosave = autosaveOf(editor);
  await autosave.flush();
  const isCurrent = autosave.isSaved && !autosave.isBehind;
  const runs = isCurrent ? await runsOf(autosave.writer.id).catch(() => []) : [];
  return { kit: editor.kit, level: editor.doc.toLevel(), runs };
}

async function exportLevel(editor: Editor): Promise<void> {
  await showExport(await withRuns(editor));
}

async function shareLevel(editor: Editor): Promise<void> {
  const offer = await withRuns(editor);
  const entry = autosaveOf(editor).entry.peek();
  if (entry) await showShare({ ...offer, entry });
  else toast('The level must be saved before it can be shared.');
}

async function saveNow(editor: Editor): Promise<void> {
  await autosaveOf(editor).flush();
  if (autosaveOf(editor).isSaved) toast('Saved. Every edit is, as you make it.');
}

async function showStatistics(editor: Editor): Promise<void> {
  await autosaveOf(editor).flush();
  const entry = autosaveOf(editor).entry.peek();
  if (!entry) return;
  await showDialog((close) => (
    <Dialog title="Statistics" width={320} onClose={close}>
      <Statistics entry={entry} />
    </Dialog>
  ));
}

const starting: readonly Command[] = [
  { id: 'file.new', title: 'New level…', icon: FilePlus, run: askForKit },
  {
    id: 'file.import',
    title: 'Import a level or replay…',
    keys: ['Mod+O'],
    icon: Upload,
    run: (editor) => pickFiles((files) => importPicked(appOf(editor), files)),
  },
  {
    id: 'file.copy',
    title: 'Make a copy',
    icon: Copy,
    run: (editor) =>
      openNew(appOf(editor), copyOf(editor.doc.toLevel()), autosaveOf(editor).writer.folder),
  },
];

const keeping: readonly Command[] = [
  { id: 'file.save', title: 'Save now', keys: ['Mod+S'], icon: Save, run: saveNow },
  { id: 'file.history', title: 'Version history…', icon: History, run: showHistory },
  { id: 'file.statistics', title: 'Statistics…', icon: Info, run: showStatistics },
  { id: 'file.export', title: 'Export…', keys: ['Mod+E'], icon: Download, run: exportLevel },
  { id: 'file.share', title: 'Share…', icon: Share2, run: shareLevel },
];

/** Saving, verifying, importing and exporting the open level. */
export const library: Feature = {
  name: 'library',
  commands: Object.entries({ starting, keeping }).flatMap(([section, commands]) =>
    commands.map((command): Command => ({ ...command, menu: 'File', section })),
  ),
  Status: SaveStatus,
  setup: startSession,
};
