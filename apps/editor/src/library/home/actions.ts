import { ArrowUpToLine, Copy, Download, FolderInput, Pencil, Share2, Trash2 } from 'lucide';
import type { App } from '../../app.ts';
import { showShare } from '../../sharing/share-dialog.tsx';
import type { Offer } from '../../sharing/sharer.ts';
import type { Entry } from '../../storage/database.ts';
import { amend, deleteLevel, runsOf } from '../../storage/levels.ts';
import { storing } from '../../storage/trouble.ts';
import { askText, confirm, reportError } from '../../ui/index.ts';
import type { MenuItem } from '../../ui/index.ts';
import { unsaved } from '../autosave.ts';
import { showExport } from '../export-dialog.tsx';
import { copyOf, keepLevel, openStored, readLatest } from '../opening.ts';

/** Does something to the stored levels, and tells the user if it fails. */
export function attempt(job: () => Promise<unknown>): void {
  storing('That cannot be done', job).catch(reportError);
}

export function moveToFolder(id: string, folder: string): Promise<void> {
  return amend(id, () => ({ folder: folder.trim() }));
}

async function copy(app: App, { id, kit, folder }: Entry): Promise<void> {
  const latest = await readLatest(id);
  if (latest) await keepLevel(await app.workbench(kit), copyOf(latest.level), folder);
}

/** Hands a stored level to a dialog, with the runs that beat it as it stands. */
async function offer(app: App, entry: Entry, show: (offer: Offer) => Promise<void>): Promise<void> {
  const { id, kit } = entry;
  const [latest, workbench] = await Promise.all([readLatest(id), app.workbench(kit)]);
  const isStored = !unsaved.peek().some(({ writer }) => writer.id === id);
  const runs = isStored ? await runsOf(id) : [];
  if (latest) await show({ entry, kit: workbench.kit, level: latest.level, runs });
}

async function askForFolder({ id, folder }: Entry): Promise<void> {
  const name = await askText('Move to folder', 'A folder, new or old, or nothing for none', folder);
  if (name !== undefined) await moveToFolder(id, name);
}

export async function askToDelete({ id, name }: Entry): Promise<void> {
  const message = `"${name}" and its version history will be gone for good.`;
  if (!(await confirm('Delete this level?', message, 'Delete', 'danger'))) return;
  for (const each of unsaved.peek()) if (each.writer.id === id) each.abandon();
  await deleteLevel(id);
}

/** All that can be done with a level of the list. The first opens it. */
export function actionsOn(app: App, entry: Entry): MenuItem[] {
  const actions = [
    ['Edit', Pencil, () => openStored(app, entry.id)],
    ['Export…', Download, () => offer(app, entry, showExport)],
    ['Share…', Share2, () => offer(app, entry, showShare)],
    ['Make a copy', Copy, () => copy(app, entry)],
    ['Move to folder…', FolderInput, () => askForFolder(entry)],
    ['Move to the top', ArrowUpToLine, () => amend(entry.id, () => ({ place: Date.now() }))],
    ['Delete…', Trash2, () => askToDelete(entry)],
  ] as const;
  return actions.map(([title, icon, job]) => ({ title, icon, run: () => attempt(job) }));
}
