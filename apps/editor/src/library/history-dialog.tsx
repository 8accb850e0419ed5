import type { JSX } from 'preact';
import type { Level } from 'tickwork/level';
import type { LevelParts } from '../document/difference.ts';
import type { LevelDocument } from '../document/level-document.ts';
import type { Editor } from '../model/editor.ts';
import { counted } from '../model/words.ts';
import type { Revision } from '../storage/database.ts';
import { assemble, revisionsOf } from '../storage/levels.ts';
import { storing } from '../storage/trouble.ts';
import { Button, Dialog, showDialog, toast } from '../ui/index.ts';
import { whileBusy } from './busy.tsx';
import { autosaveOf } from './session.ts';
import { ago, dateOf } from './times.ts';

/** Makes a document another state of its level, as one step to undo. */
export function restore(doc: LevelDocument, { objects, ...parts }: Level): void {
  doc.edit('Restore version', () => {
    doc.remove(doc.ids);
    const ids = doc.add(objects);
    const sliders = parts.sliders?.map((slider) => {
      const bindings = slider.bindings?.map((binding) => {
        const { object = -1 } = binding;
        return object < 0 ? binding : { ...binding, object: ids[object] };
      });
      return bindings ? { ...slider, bindings } : slider;
    });
    const none = Object.fromEntries(Object.keys(doc.parts).map((name) => [name, undefined]));
    doc.set({ ...none, ...parts, sliders } as LevelParts);
  });
}

function Versions(props: { revisions: Revision[]; close(chosen?: Revision): void }): JSX.Element {
  const { revisions, close } = props;
  return (
    <Dialog title="Version history" width={460} onClose={close}>
      <ol class="versions">
        {revisions.map((revision, index) => {
          const { number, time, objects, title } = revision;
          const gained = objects - (revisions[index + 1]?.objects ?? objects);
          return (
            <li key={number} class="row">
              <div class="grow">
                <b>{ago(time)}</b> <span class="muted">{dateOf(time)}</span>
                <div class="muted clipped">
                  {counted(objects, 'object')}
                  {gained !== 0 && ` (${gained.toLocaleString('en', { signDisplay: 'always' })})`}
                  {title.name !== revisions[0].title.name && ` · ${title.name}`}
                </div>
              </div>
              {index === 0 ? (
                <span class="tag">Current</span>
              ) : (
                <Button onClick={() => close(revision)}>Restore</Button>
              )}
            </li>
          );
        })}
      </ol>
    </Dialog>
  );
}

/** Lists the saved states of an open level, and restores the one that the user picks. */
export async function showHistory(editor: Editor): Promise<void> {
  const autosave = autosaveOf(editor);
  await autosave.flush();
  const { id } = autosave.writer;
  const revisions = await storing('The history cannot be read', () => revisionsOf(id));
  const chosen = await showDialog<Revision>((close) => (
    <Versions revisions={revisions} close={close} />
  ));
  if (!chosen) return;
  const old = await whileBusy('Restoring', (task) =>
    assemble(id, chosen, undefined, task.step('Reading', 0, 1)),
  );
  if (!old) return;
  restore(editor.doc, old.level);
  toast(`Restored the version of ${dateOf(chosen.time)}. Undo takes it back.`);
}
