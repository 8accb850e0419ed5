// What ties the library to the page: its address, and the files that are dropped on it.
import { effect, signal } from '@preact/signals';
import { fromAddress, fromDrop } from 'tickwork/browser';
import type { App } from '../app.ts';
import { copyOfShared } from '../sharing/copy.ts';
import { recoverDrafts } from '../storage/rescue.ts';
import { causeOf } from '../storage/trouble.ts';
import { reportError, toast } from '../ui/index.ts';
import { guardThePage } from './autosave.ts';
import { downloadLevel } from './download.ts';
import { importFrom } from './importing.ts';
import { openStored } from './opening.ts';
import { autosaveOf } from './session.ts';

/** The folder that the home screen shows, into which new levels go. Empty for all of them. */
export const shownFolder = signal('');
/** Whether the page is still opening what its address names. */
export const arriving = signal(true);

const parameter = (name: string): string | null => new URLSearchParams(location.search).get(name);

async function followAddress(app: App): Promise<void> {
  const [id, level, replay, copy] = ['id', 'level', 'replay', 'copy'].map(parameter);
  if (id) await openStored(app, id);
  else if (copy) {
    const source = await copyOfShared(Number(copy));
    if (source) await importFrom(app, [source]);
  } else if (level) {
    const addresses = replay ? [level, replay] : [level];
    await importFrom(
      app,
      addresses.map((address) => fromAddress(address)),
    );
  } else app.close();
}

/** The address names the open level once it is stored, so that a reload comes back to it. */
function showInAddress(app: App): void {
  const editor = app.editor.value;
  document.title = editor ? `${editor.doc.parts.name} · Tickwork editor` : 'Tickwork editor';
  const id = editor && autosaveOf(editor).entry.value?.id;
  if (arriving.value || (editor && !id) || (id ?? null) === parameter('id')) return;
  const address = new URL(location.href);
  // Going back must not import a file again, or return to a level that has been forked.
  const replaces =
    parameter('level') || parameter('copy') || (id && address.searchParams.has('id'));
  for (const name of ['id', 'level', 'replay', 'copy']) address.searchParams.delete(name);
  if (id) address.searchParams.set('id', id);
  history[replaces ? 'replaceState' : 'pushState'](null, '', address);
}

function acceptDrops(app: App): void {
  const invite = (on: boolean): void => void document.body.classList.toggle('dropping', on);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // A part of the page that takes files itself has said so by now.
    invite(!event.defaultPrevented);
    event.preventDefault();
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || invite(false));
  addEventListener('drop', (event) => {
    const { dataTransfer, defaultPrevented } = event;
    invite(false);
    if (defaultPrevented || !dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    const options = { folder: shownFolder.peek(), loose: [...dataTransfer.files] };
    importFrom(app, fromDrop(dataTransfer), options).catch(reportError);
  });
}

async function recover(): Promise<void> {
  for (const { level, error } of await recoverDrafts()) {
    const message = `Your last edits to "${level.name}" are not saved yet: ${causeOf(error)}.`;
    const action = { title: 'Download', run: () => downloadLevel(level) };
    toast(message, { kind: 'error', sticky: true, action });
  }
}

async function arrive(app: App, first?: () => Promise<void>): Promise<void> {
  arriving.value = true;
  // A browser that stores nothing has no drafts either.
  await first?.().catch(() => undefined);
  await followAddress(app).catch(reportError);
  arriving.value = false;
}

const joined = new WeakSet<App>();

/** Recovers what the last visit left unsaved, and opens what the address names. It acts once. */
export function joinPage(app: App): void {
  if (joined.has(app)) return;
  joined.add(app);
  guardThePage();
  acceptDrops(app);
  addEventListener('popstate', () => void arrive(app));
  effect(() => showInAddress(app));
  // Otherwise a browser that is short of room may clear the levels unasked.
  effect(() => void (app.editor.value && navigator.storage?.persist?.().catch(() => false)));
  void arrive(app, recover);
}
